import type { FileReader } from '../files/file-reader'
import { type Header, scanHeader } from './scan-header'

/** Enough for a licence and the imports of nearly every file. */
const FIRST_READ = 4096

/** The header of a file, of which little more than that is read. */
export function readHeader(reader: FileReader, path: string): Header {
  for (let length = FIRST_READ; ; length *= 8) {
    const bytes = reader.head(path, length)
    const header = scanHeader(bytes)
    if (!header.exhausted || bytes.length < length) return header
  }
}
