// Compares diagnostics, case by case or for real packages.
import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { type Comparison, difference } from './comparison'
import type { Case } from './corpora'
import { jsonLines, type Program, type RunOptions } from './programs'

export interface Diagnostic {
  file?: string
  line: number
  column: number
  code: string
  message: string
}

/** What `gotc check` found, or the reason why it gave no answer. */
export type Answer = { found: Diagnostic[]; seconds: number } | { failure: string }

interface Trial {
  name: string
  folder: string
  expected: Diagnostic[]
}

const BATCH_SIZE = 250

export function checkWithGotc(gotc: Program, args: string[], options: RunOptions): Answer {
  const { status, stdout, stderr, seconds } = gotc(['check', '--format', 'json', ...args], options)
  try {
    const found = jsonLines<Diagnostic>(stdout)
    if (status === (found.length > 0 ? 1 : 0)) return { found, seconds }
  } catch {
    // Output that is not JSON Lines is a failure like any other.
  }
  return { failure: `exit ${status}: ${(stderr || stdout).trim().split('\n').slice(0, 6).join('\n  ')}` }
}

export function compareCases(comparison: Comparison, label: string, cases: Case[]): number {
  const score = { total: 0, invalid: 0, verdict: 0, places: 0, exact: 0, failed: 0 }
  for (const [{ name, folder, expected }, answer] of runCases(comparison, cases)) {
    score.total++
    if (expected.length > 0) score.invalid++
    if ('failure' in answer) {
      score.failed++
      comparison.show(`${name} (${folder})`, [`  ${answer.failure}`])
      continue
    }
    if (expected.length > 0 === answer.found.length > 0) score.verdict++
    if (difference(expected.map(place), answer.found.map(place)).length === 0) score.places++
    const lines = difference(expected.map(whole), answer.found.map(whole))
    if (lines.length === 0) score.exact++
    else comparison.show(`${name} (${folder})`, lines)
  }
  console.log(
    `${label}: ${score.total} cases (${score.invalid} invalid); same verdict ${score.verdict}, ` +
      `same places ${score.places}, exact ${score.exact}; no answer ${score.failed}`,
  )
  return score.exact / score.total
}

export function comparePackages(
  { reference, gotc, cwd, show }: Comparison,
  patterns: string[],
  tests: boolean,
): number {
  const expected = jsonLines<Diagnostic>(reference(['check', `-tests=${tests}`, ...patterns], { cwd }).stdout)
  const answer = checkWithGotc(gotc, [...(tests ? ['--tests'] : []), ...patterns], { cwd })
  const describe = (diagnostic: Diagnostic): string => `${dirname(diagnostic.file ?? '')}/${whole(diagnostic)}`
  const lines = 'failure' in answer ? [answer.failure] : difference(expected.map(describe), answer.found.map(describe))
  if (lines.length > 0) show(patterns.join(' '), lines)
  const outcome = 'failure' in answer ? 'no answer' : `${lines.length} differences`
  console.log(`packages ${patterns.join(' ')}: ${expected.length} diagnostics from go; ${outcome}`)
  return lines.length === 0 ? 1 : 0
}

/** Lays the cases out as a module for each language version, and asks both programs. */
function* runCases({ reference, gotc, scratch }: Comparison, cases: Case[]): Generator<[Trial, Answer]> {
  for (const version of new Set(cases.map(({ goVersion }) => goVersion))) {
    const module = join(scratch, `go${version}`)
    const members = cases.filter(({ goVersion }) => goVersion === version).map((member) => writeCase(module, member))
    writeFileSync(join(module, 'go.mod'), `module m\n\ngo ${version}\n`)
    const expected = byFolder(jsonLines(reference(['cases', module]).stdout))
    const trials = members
      .map((member) => ({ ...member, expected: expected.get(member.folder) ?? [] }))
      .filter((trial) => !trial.expected.some(({ code }) => code === 'NoVerdict'))
    for (let start = 0; start < trials.length; start += BATCH_SIZE) {
      yield* runBatch(gotc, module, trials.slice(start, start + BATCH_SIZE))
    }
  }
}

function writeCase(module: string, { name, sources }: Case): { name: string; folder: string } {
  const folder = join(module, name.replace(/\.go$/, '').replace(/\W/g, '-'))
  mkdirSync(folder, { recursive: true })
  for (const [index, source] of sources.entries()) writeFileSync(join(folder, `p${index}.go`), source, 'latin1')
  return { name, folder }
}

/** A batch that fails as a whole is halved until the cases at fault stand alone. */
function* runBatch(gotc: Program, module: string, batch: Trial[]): Generator<[Trial, Answer]> {
  const patterns = batch.map(({ folder }) => `./${basename(folder)}`)
  const answer = checkWithGotc(gotc, patterns, { cwd: module, seconds: 20 + batch.length / 5 })
  if ('found' in answer) {
    const groups = byFolder(answer.found)
    for (const trial of batch) yield [trial, { ...answer, found: groups.get(trial.folder) ?? [] }]
  } else if (batch.length === 1) {
    yield [batch[0], answer]
  } else {
    yield* runBatch(gotc, module, batch.slice(0, batch.length >> 1))
    yield* runBatch(gotc, module, batch.slice(batch.length >> 1))
  }
}

function byFolder(diagnostics: Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>()
  for (const diagnostic of diagnostics) {
    const folder = dirname(diagnostic.file ?? '')
    const group = groups.get(folder) ?? []
    group.push(diagnostic)
    groups.set(folder, group)
  }
  return groups
}

function place({ file, line, column }: Diagnostic): string {
  return `${basename(file ?? '')}:${line}:${column}`
}

/** Why an import failed, and positions inside a message, may be worded freely. */
function whole(diagnostic: Diagnostic): string {
  const { code, message } = diagnostic
  const text = code === 'BrokenImport' ? '' : message.replace(/[^\s(]*\.go:\d+(:\d+)?/g, 'POSITION')
  return `${place(diagnostic)}: ${code}: ${JSON.stringify(text)}`
}
