import type { Readable, Writable } from 'node:stream'
import type { Channel } from '../transport/channel'

const HEADER_END = '\r\n\r\n'

/** The protocol's framing. The library's reader never finds its way back after a bad header, and this one does. */
export function streamChannel(input: Readable, output: Writable): Channel {
  return {
    send(message): void {
      const body = JSON.stringify(message)
      output.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`)
    },
    listen(receive, end): void {
      const frames = new Frames(receive)
      input.on('data', (chunk: Buffer) => frames.add(chunk))
      input.on('end', end).on('error', end)
      output.on('error', end)
    },
  }
}

class Frames {
  private chunks: Buffer[] = []
  private size = 0
  /** Of the body that is being read, once its header is. */
  private length: number | undefined

  constructor(private readonly receive: (text: string) => void) {}

  add(chunk: Buffer): void {
    this.chunks.push(chunk)
    this.size += chunk.length
    if (this.size < (this.length ?? 0)) return
    let rest = Buffer.concat(this.chunks)
    for (let used = this.take(rest); used !== undefined; used = this.take(rest)) rest = rest.subarray(used)
    this.chunks = [rest]
    this.size = rest.length
  }

  /** Reads a header or a body, if all of it is there, and gives its size. */
  private take(bytes: Buffer): number | undefined {
    const { length } = this
    if (length !== undefined) {
      if (bytes.length < length) return undefined
      this.length = undefined
      this.receive(bytes.toString('utf8', 0, length))
      return length
    }
    const end = bytes.indexOf(HEADER_END)
    if (end < 0) return undefined
    // What is left of a message that had a wrong length comes first. With no length, the message is an empty one.
    const lengths = [...bytes.toString('latin1', 0, end).matchAll(/content-length: *(\d+)/gi)]
    this.length = Number(lengths.at(-1)?.[1] ?? 0)
    return end + HEADER_END.length
  }
}
