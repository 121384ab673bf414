import { createHash } from 'node:crypto'
import { constants, inflateRawSync } from 'node:zlib'
import type { Codec } from '../codec'

export const nativeCodec: Codec = {
  // With room for all of it and a byte, the output is one buffer that is never copied.
  inflate: (data, size) =>
    inflateRawSync(data, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK) }),
  sha256: (data) => createHash('sha256').update(data).digest(),
}
