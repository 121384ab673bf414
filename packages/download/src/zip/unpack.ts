import type { Files } from '../checksum'
import type { Codec } from '../codec'
import { damaged, readDirectory, type ZipEntry } from './directory'
import { requireSoundEntries } from './rules'

/** The entries of the zip of the module `path@version`. Nothing is expanded until all have passed the rules. */
export function unpack(zip: Uint8Array, module: string, codec: Codec): Files {
  const entries = readDirectory(zip)
  requireSoundEntries(entries, module)
  return new Map(entries.map((entry) => [entry.name, contentOf(entry, codec)]))
}

function contentOf({ name, isCompressed, size, data }: ZipEntry, codec: Codec): Uint8Array {
  try {
    const content = isCompressed ? codec.inflate(data, size) : data
    if (content.length === size) return content
  } catch {
    // It is not DEFLATE, or goes on beyond its size.
  }
  throw damaged(`${JSON.stringify(name)} does not expand to the ${size} bytes that it claims`)
}
