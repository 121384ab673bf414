import { Inflate } from 'fflate'

/** The two computations that take most of a download's time, for a platform that has quicker ones. */
export interface Codec {
  /** Expands raw DEFLATE data. It throws rather than produce much more than `size` bytes. */
  inflate(data: Uint8Array, size: number): Uint8Array
  sha256(data: Uint8Array): Uint8Array | Promise<Uint8Array>
}

/** DEFLATE expands at most about a thousandfold, so a step of this size cannot overshoot by much. */
const STEP = 16_384

export const portableCodec: Codec = {
  inflate(data, size) {
    const output = new Uint8Array(size)
    let filled = 0
    const inflater = new Inflate((chunk) => {
      output.set(chunk, filled)
      filled += chunk.length
    })
    for (let start = 0; start < data.length; start += STEP) {
      inflater.push(data.subarray(start, start + STEP), start + STEP >= data.length)
    }
    return output.subarray(0, filled)
  },
  sha256: async (data) => new Uint8Array(await crypto.subtle.digest('SHA-256', data.slice())),
}
