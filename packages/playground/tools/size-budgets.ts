import { gzipSync } from 'node:zlib'
import type { Plugin } from 'vite'

export const STDLIB_CHUNK = 'stdlib'

const isPage = (name: string): boolean => name.startsWith('assets/index-')
const isStdlib = (name: string): boolean => name.startsWith(`assets/${STDLIB_CHUNK}-`)

/** The most that each part may weigh, in gzipped bytes. The worker is every script that is nothing else. */
const BUDGETS = [
  {
    part: 'the worker',
    holds: (name: string): boolean => name.endsWith('.js') && !isPage(name) && !isStdlib(name),
    limit: 260_000,
  },
  { part: 'the standard library', holds: isStdlib, limit: 700_000 },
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
      for (const { part, holds, limit } of BUDGETS) {
        const size = sizes.filter(({ name }) => holds(name)).reduce((total, file) => total + file.size, 0)
        if (size === 0) this.error(`the build has no file for ${part}`)
        else if (size > limit) this.error(`${part} is ${kilobytes(size)} gzipped, over ${kilobytes(limit)}`)
      }
    },
  }
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`
}
