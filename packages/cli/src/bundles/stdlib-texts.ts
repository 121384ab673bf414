// The command keeps the texts of the embedded standard library in a file beside its bundles. Within a bundle, every run
// would read them twice, as source and in the code cache, though most runs need a few packages or none.
import { closeSync, openSync, readSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const TEXTS_FILE = 'stdlib.dat'

/** The build puts this in place of the function of that name in `@gotc/stdlib`. */
export function readText(start: number, end: number): string {
  const bytes = Buffer.allocUnsafe(end - start)
  const descriptor = openSync(join(dirname(__filename), TEXTS_FILE), 'r')
  try {
    return bytes.toString('latin1', 0, readSync(descriptor, bytes, 0, bytes.length, start))
  } finally {
    closeSync(descriptor)
  }
}
