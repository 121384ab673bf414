import type { FileReader } from '../files/file-reader'
import { type Header, scanHeader } from './scan-header'

/** Enough for a licence and the imports of nearly every file. */
const FIRST_READ = 4096

/** The headers of files, remembered from load to load if the caller keeps them. */
export class Headers {
  private readonly reader: FileReader
  private readonly kept: Map<string, Header> | undefined
  private readonly overlay: ReadonlyMap<string, unknown>

  constructor(reader: FileReader, kept: Map<string, Header> | undefined, overlay: ReadonlyMap<string, unknown>) {
    this.reader = reader
    this.kept = kept
    this.overlay = overlay
  }

  of(path: string): Header {
    const { reader } = this
    const kept = this.overlay.has(path) ? undefined : this.kept
    const failures = reader.passedOver.length
    const header = kept?.get(path) ?? readHeader(reader, path)
    // A file that cannot be read must fail the next load too.
    if (reader.passedOver.length === failures) kept?.set(path, header)
    return header
  }
}

/** The header of a file, of which little more than that is read. */
export function readHeader(reader: FileReader, path: string): Header {
  for (let length = FIRST_READ; ; length *= 8) {
    const bytes = reader.head(path, length)
    const header = scanHeader(bytes)
    if (!header.exhausted || bytes.length < length) return header
  }
}
