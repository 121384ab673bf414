import { gzipSync } from 'node:zlib'
import type { Plugin } from 'vite'

export const STDLIB_CHUNK = 'stdlib'

/** The most that each part may weigh, in gzipped bytes. The worker is the checker with all that it runs on, but vet. */
const BUDGETS = [
  { part: 'the checker', chunk: 'worker', limit: 180_000 },
  { part: 'the standard library', chunk: STDLIB_CHUNK, limit: 700_000 },
]

/** Prints the gzipped size of each file of a build, and fails the build if a part is over its budget. */
export function sizeBudgets(): Plugin {
  return {
    name: 'size-budgets',
    writeBundle(_options, bundle): void {
      const sizes = Object.values(bundle).map((file) => ({
        name: file.fileName,
        size: gzipSync(file.type === 'chunk' ? file.code : file.source).length,
      }))
      for (const { name, size } of sizes) this.info(`${kilobytes(size).padStart(9)} gzipped  ${name}`)
      for (const { part, chunk, limit } of BUDGETS) {
        const file = sizes.find(({ name }) => name.startsWith(`assets/${chunk}-`))
        if (file === undefined) this.error(`the build has no file for ${part}`)
        else if (file.size > limit) this.error(`${part} is ${kilobytes(file.size)} gzipped, over ${kilobytes(limit)}`)
      }
    },
  }
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`
}
