/** Cuts files of the standard library off at random places, as if half typed, and parses and checks each stump. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stdlibImporter } from '@gotc/stdlib'
import { goFilesUnder } from './programs'
import { Random } from './random'
import { checkBothWays } from './targets/checker'

const FILES = 200
const CUTS_PER_FILE = 50

/** Returns the exit status. */
export function checkCutFiles(goroot: string, seed: number): number {
  const paths = goFilesUnder(join(goroot, 'src')).filter((path) => !/[\\/](?:cmd|testdata|vendor)[\\/]/.test(path))
  const importer = stdlibImporter()
  const random = new Random(seed, 0)
  let failures = 0
  for (let count = 0; count < FILES; count++) {
    const [path] = paths.splice(random.below(paths.length), 1)
    const bytes = readFileSync(path)
    for (let cut = 0; cut < CUTS_PER_FILE; cut++) {
      const length = random.below(bytes.length)
      try {
        checkBothWays(bytes.subarray(0, length), importer, [])
      } catch (error) {
        failures++
        console.log(`${path}, cut after ${length} bytes:`, error)
      }
    }
  }
  console.log(`${FILES} files cut at ${CUTS_PER_FILE} places each; ${failures} failures`)
  return failures === 0 ? 0 : 1
}
