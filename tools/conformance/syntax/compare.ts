// Compares @gotc/syntax with go/parser: errors, trees, comments, positions and printed expressions.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseFile } from '@gotc/syntax'
import type { Comparison } from '../comparison'
import { type Description, describe, nestSpans } from './describe'
import { damagedExcerpts, MODES, type Source } from './excerpts'

/** A line that dump.go prints. */
type Answer = Omit<Description, 'tree' | 'goVersion'> & { tree: string; goVersion: string }

const BATCH_BYTES = 3_000_000

/** Every Go file under the paths. */
export function compareSyntax(comparison: Comparison, paths: string[]): number {
  function* wholeFiles(): Generator<Source> {
    for (const name of paths.flatMap(goFiles)) yield { name, mode: 'comments', bytes: readFileSync(name) }
  }
  return compareSources(comparison, 'syntax', wholeFiles())
}

/** Damaged excerpts of the Go files under the paths. */
export function compareRecovery(comparison: Comparison, paths: string[], seed: number, count: number): number {
  return compareSources(comparison, 'recovery', damagedExcerpts(paths.flatMap(goFiles), count, seed))
}

function goFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return /\.go(\.\w+)?$/.test(path) ? [path] : []
  return readdirSync(path).flatMap((name) => goFiles(join(path, name)))
}

function compareSources({ go, scratch, show }: Comparison, title: string, sources: Iterable<Source>): number {
  const dump = join(scratch, 'dump')
  go(['build', '-o', dump, fileURLToPath(new URL('dump.go', import.meta.url))])
  let [total, broken, exact] = [0, 0, 0]
  for (const batch of batches(sources)) {
    const input = batch.map(({ mode, bytes }) => `${mode} ${bytes.toString('base64')}\n`).join('')
    const answers = execFileSync(dump, { input, maxBuffer: 2 ** 29, encoding: 'utf8' }).split('\n')
    for (const [index, source] of batch.entries()) {
      const answer: Answer = JSON.parse(answers[index])
      const difference = firstDifference(source, answer)
      total++
      if (answer.errors.length > 0) broken++
      if (difference) show(`${source.name} (${source.mode})`, difference)
      else exact++
    }
  }
  if (total === 0) throw new Error('there is no Go file to compare')
  console.log(`${title}: ${exact} of ${total} exact; ${broken} have syntax errors`)
  return exact / total
}

function* batches(sources: Iterable<Source>): Generator<Source[]> {
  let batch: Source[] = []
  let size = 0
  for (const source of sources) {
    batch.push(source)
    size += source.bytes.length
    if (size < BATCH_BYTES) continue
    yield batch
    batch = []
    size = 0
  }
  yield batch
}

function firstDifference({ mode, bytes }: Source, answer: Answer): string[] | undefined {
  const tree = answer.tree.split('\n').slice(0, -1)
  if (answer.errors.length > 0) nestSpans(tree, bytes)
  const fromGo: Record<string, (string | number)[]> = { ...answer, tree, goVersion: [answer.goVersion] }
  for (const [aspect, ours] of Object.entries(describe(parseFile('/dir/a.go', bytes, MODES[mode])))) {
    const theirs = fromGo[aspect]
    for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
      if (ours[index] !== theirs[index])
        return [`  go ${aspect}:   ${theirs[index]}`, `  gotc ${aspect}: ${ours[index]}`]
    }
  }
  return undefined
}
