// Compares `gotc fmt` with gofmt, byte for byte, on real files and on copies whose layout is spoiled.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { sample } from '../fuzz/random'
import type { Comparison } from './comparison'

/** In the order of the levels of reference/untidy.go. */
const LEVELS = ['as written', 'spaces spoiled', 'line breaks spoiled', 'comments dropped in']

export interface FormatSettings {
  seed: string
  count: number
  simplify: boolean
}

export function compareFormat(comparison: Comparison, folders: string[], settings: FormatSettings): number {
  const { goroot, reference, scratch } = comparison
  const all = (folders.length > 0 ? folders : [join(goroot, 'src'), join(goroot, 'test')]).flatMap(filesBelow)
  const files = sample(all, settings.count, Number(settings.seed))
  const list = join(scratch, 'files')
  writeFileSync(list, files.join('\n'))
  const shares = LEVELS.map((label, level) => {
    const input = join(scratch, label.replaceAll(' ', '-'))
    rmSync(input, { recursive: true, force: true })
    reference(['untidy', '-seed', settings.seed, '-level', String(level), '-out', input, list])
    return compareFolder(comparison, label, input, files, settings.simplify ? ['-s'] : [])
  })
  return Math.min(...shares)
}

/** @param origins What each `N.go` of the folder is a copy of. */
function compareFolder(
  comparison: Comparison,
  label: string,
  input: string,
  origins: string[],
  flags: string[],
): number {
  const names = readdirSync(input)
  if (names.length === 0) throw new Error('there is no Go file that parses')
  const [wanted, got] = [`${input}-gofmt`, `${input}-gotc`]
  for (const copy of [wanted, got]) cpSync(input, copy, { recursive: true })
  const native = comparison.gofmt([...flags, '-w', wanted])
  const ours = comparison.gotc(['fmt', ...flags, got])
  for (const { status, stdout, stderr } of [native, ours]) {
    if (status !== 0) throw new Error(`a formatter fails: ${(stdout + stderr).slice(0, 500)}`)
  }
  const exact = names.filter((name) => {
    const [fromGo, fromGotc] = [wanted, got].map((folder) => readFileSync(join(folder, name), 'latin1'))
    if (fromGo === fromGotc) return true
    comparison.show(`${label}: ${name}, from ${origins[Number.parseInt(name, 10)]}`, firstDifference(fromGo, fromGotc))
    return false
  })
  const times = `gofmt ${native.seconds.toFixed(2)} s, gotc ${(ours.seconds / native.seconds).toFixed(2)}x`
  console.log(`format, ${label}: ${names.length} files; exact ${exact.length}; ${times}`)
  return exact.length / names.length
}

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(go|input)$/.test(name))
    .sort()
    .map((name) => resolve(folder, name))
    .filter((path) => statSync(path).isFile())
}

function firstDifference(fromGo: string, fromGotc: string): string[] {
  const [a, b] = [fromGo.split('\n'), fromGotc.split('\n')]
  let line = 0
  while (a[line] === b[line]) line++
  return [`  line ${line + 1}`, `  gofmt: ${JSON.stringify(a[line])}`, `  gotc:  ${JSON.stringify(b[line])}`]
}
