// Writes the reports of the packages' public types, or checks that they are current.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { publicEntryPoints } from './entry-points'
import { currentReports } from './report'

const USAGE = 'usage: pnpm api [--check] [PACKAGE...]'

function main(root: string): number {
  const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true })
  const all = publicEntryPoints(root)
  const unknown = positionals.find((name) => !all.some(({ folder }) => folder === name))
  if (unknown !== undefined) {
    console.error(`packages/${unknown} is not a library\n${USAGE}`)
    return 2
  }
  const chosen = all.filter(({ folder }) => positionals.length === 0 || positionals.includes(folder))
  const stale = [...currentReports(root, chosen)].filter(
    ([path, report]) => !existsSync(path) || readFileSync(path, 'utf8') !== report,
  )
  if (values.check) {
    for (const [path] of stale) console.error(`${path} does not match the sources`)
    if (stale.length === 0) return 0
    console.error('If the change is meant, run `pnpm api`, read the difference, and add a changeset.')
    return 1
  }
  for (const [path, report] of stale) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, report)
    console.log(`wrote ${path}`)
  }
  return 0
}

process.exitCode = main(process.cwd())
