// Compares the findings of `gotc vet` with those of `go vet`, by place, analyzer and message.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { analyzers } from '@gotc/vet'
import { type Comparison, difference } from './comparison'
import type { Diagnostic } from './diagnostics'
import { GO_RELEASE, jsonLines, type Program } from './programs'

/** What `go vet -json` prints: findings by package and analyzer. */
type Report = Record<string, Record<string, { posn: string; message: string }[] | { error: string }>>

export function compareVet(comparison: Comparison, args: string[]): number {
  const patterns = args.length > 0 ? args : ['./...']
  const cwd = args.length > 0 ? comparison.cwd : layOutVetTests(comparison)
  const expected = [...new Set(findingsOfGo(comparison.go, patterns, cwd))]
  const found = new Set(findingsOfGotc(comparison.gotc, patterns, cwd))
  const lines = difference(expected, [...found])
  const missing = expected.filter((finding) => !found.has(finding)).length
  const extra = lines.length - missing
  if (lines.length > 0) comparison.show('vet', lines)
  console.log(`vet: ${expected.length} findings from go; ${missing} missing, ${extra} extra`)
  return lines.length === 0 ? 1 : (expected.length - missing) / (expected.length + extra)
}

function layOutVetTests({ goroot, scratch }: Comparison): string {
  cpSync(join(goroot, 'src/cmd/vet/testdata'), scratch, { recursive: true })
  // go vet skips the marks of its own tests at the end of a constraint, where gotc reads them as tags.
  const constraints = join(scratch, 'buildtag')
  for (const name of readdirSync(constraints)) {
    const file = join(constraints, name)
    writeFileSync(file, readFileSync(file, 'utf8').replace(/ \/\/ ERROR .*/g, ''))
  }
  writeFileSync(join(scratch, 'go.mod'), `module m\n\ngo ${GO_RELEASE}\n`)
  return scratch
}

function findingsOfGo(go: Program, patterns: string[], cwd: string): string[] {
  // Plain `go vet` leaves unsafeptr out for Go's own packages, but any flag, even -json, brings it back.
  const flags = patterns.every((pattern) => /^(?:std|cmd)$/.test(pattern)) ? ['-unsafeptr=false'] : []
  const output = go(['vet', '-json', ...flags, ...patterns], { cwd }).stdout
  return (output.match(/^\{$.*?^\}$/gms) ?? [])
    .map((text): Report => JSON.parse(text))
    .flatMap((report) => Object.values(report))
    .flatMap((byAnalyzer) => Object.entries(byAnalyzer))
    .flatMap(([analyzer, findings]) => {
      if ('error' in findings) throw new Error(`go vet's ${analyzer} failed: ${findings.error}`)
      return findings.map(({ posn, message }) => `${posn}: ${analyzer}: ${message}`)
    })
}

function findingsOfGotc(gotc: Program, patterns: string[], cwd: string): string[] {
  const { status, stdout, stderr } = gotc(['vet', '--format', 'json', ...patterns], { cwd })
  if (status !== 0 && status !== 1) throw new Error(`gotc vet gave no answer: ${stderr}`)
  return jsonLines<Diagnostic>(stdout)
    .filter(({ code }) => analyzers.some(({ name }) => name === code))
    .map(
      ({ file, line, column, code, message }) =>
        `${file}:${line}${column > 0 ? `:${column}` : ''}: ${code}: ${message}`,
    )
}
