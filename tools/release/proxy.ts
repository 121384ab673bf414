import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { zipSync } from 'fflate'

// The go.sum of fixtures/dependent has the hashes of these two.
const MOD_FILE = 'module example.com/answer\n\ngo 1.21\n'
const SOURCE = 'package answer\n\nconst Answer = 42\n'

/** Lays out a module proxy that has one module, and gives its URL. */
export function writeProxy(folder: string): string {
  const versions = join(folder, 'example.com/answer/@v')
  mkdirSync(versions, { recursive: true })
  writeFileSync(join(versions, 'v1.0.0.mod'), MOD_FILE)
  writeFileSync(
    join(versions, 'v1.0.0.zip'),
    zipSync({
      'example.com/answer@v1.0.0/go.mod': Buffer.from(MOD_FILE),
      'example.com/answer@v1.0.0/answer.go': Buffer.from(SOURCE),
    }),
  )
  return pathToFileURL(folder).href
}
