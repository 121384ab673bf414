// The command keeps the texts of the embedded standard library in a file beside its bundles. Within a bundle, every run
// would read them twice, as source and in the code cache, though most runs need a few packages or none.
import { closeSync, openSync, readSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const TEXTS_FILE = 'stdlib.dat'

/** A variant of the library's archive, `[platforms, text]`, whose text is read from the file when it is asked for. */
export function variantInFile(platforms: number, start: number, length: number): readonly unknown[] {
  return Object.defineProperty([platforms], 1, { get: (): string => readText(start, length) })
}

function readText(start: number, length: number): string {
  const bytes = Buffer.allocUnsafe(length)
  const descriptor = openSync(join(dirname(__filename), TEXTS_FILE), 'r')
  try {
    return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, length, start))
  } finally {
    closeSync(descriptor)
  }
}
