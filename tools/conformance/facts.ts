// Compares every recorded fact (syntax nodes, types, values, objects), a package at a time.
// The largest package has millions, so they go through files and are held as digests.
import { hash } from 'node:crypto'
import { closeSync, createReadStream, openSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Comparison } from './comparison'
import type { Program, Run } from './programs'

const EXAMPLES_SHOWN = 5

export async function compareFacts(comparison: Comparison, patterns: string[]): Promise<number> {
  const { go, reference, gotc, cwd, scratch, show } = comparison
  const paths = go(['list', '-f', '{{if .GoFiles}}{{.ImportPath}}{{end}}', ...patterns], { cwd }).stdout.split('\n')
  const [goFile, gotcFile] = [join(scratch, 'go.jsonl'), join(scratch, 'gotc.jsonl')]
  const score = { total: 0, missing: 0, extra: 0 }
  for (const path of paths.filter((path) => path && path !== 'unsafe')) {
    printInfo(reference, path, cwd, goFile)
    const { status, stderr } = printInfo(gotc, path, cwd, gotcFile)
    const answered = status === 0 || status === 1
    const expected = await digests(goFile)
    const found = answered ? await digests(gotcFile) : new Set<string>()
    let shared = 0
    for (const digest of found) if (expected.has(digest)) shared++
    score.total += expected.size
    score.missing += expected.size - shared
    score.extra += found.size - shared
    if (!answered) show(path, [`  exit ${status}: ${stderr.slice(0, 300)}`])
    else if (shared < expected.size || shared < found.size) {
      show(path, [
        ...(await examples(goFile, found, 'go only:  ')),
        ...(await examples(gotcFile, expected, 'gotc only:')),
      ])
    }
  }
  console.log(`facts ${patterns.join(' ')}: ${score.total} from go; ${score.missing} missing, ${score.extra} extra`)
  return (score.total - score.missing) / (score.total + score.extra)
}

function printInfo(program: Program, path: string, cwd: string, file: string): Run {
  const output = openSync(file, 'w')
  try {
    return program(['info', path], { cwd, output })
  } finally {
    closeSync(output)
  }
}

async function eachFact(file: string, visit: (digest: string, text: string) => void): Promise<void> {
  for await (const line of createInterface({ input: createReadStream(file) })) {
    const fact = JSON.parse(line)
    const text = JSON.stringify(fact, Object.keys(fact).sort())
    visit(hash('md5', text, 'binary'), text)
  }
}

async function digests(file: string): Promise<Set<string>> {
  const all = new Set<string>()
  await eachFact(file, (digest) => all.add(digest))
  return all
}

async function examples(file: string, others: Set<string>, label: string): Promise<string[]> {
  const lines: string[] = []
  await eachFact(file, (digest, text) => {
    if (lines.length < EXAMPLES_SHOWN && !others.has(digest)) lines.push(`  ${label} ${text}`)
  })
  return lines
}
