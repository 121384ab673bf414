// Go cannot judge the experiments, so their cases carry the answer: the lines that end in `// error`.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Comparison } from './comparison'
import { checkWithGotc } from './diagnostics'
import type { Program } from './programs'

export function compareExperiments({ gotc, show }: Comparison, parent: string): number {
  const names = readdirSync(parent)
  let exact = 0
  for (const name of names) {
    const lines = mistakes(gotc, join(parent, name))
    if (lines.length === 0) exact++
    else show(name, lines)
  }
  console.log(`experiments: ${names.length} cases; exact ${exact}`)
  return exact / names.length
}

function mistakes(gotc: Program, folder: string): string[] {
  const lines = readFileSync(join(folder, 'p.go'), 'utf8').split('\n')
  const experiment = /-experiment=(\S+)/.exec(lines[0])?.[1]
  if (!experiment) return ['  the first line names no experiment']
  const expected = lines.flatMap((line, index) => (line.endsWith('// error') ? [index + 1] : []))
  const answer = checkWithGotc(gotc, ['--experiment', experiment, 'p.go'], { cwd: folder, seconds: 20 })
  if ('failure' in answer) return [`  ${answer.failure}`]
  const reported = new Set(answer.found.map(({ line }) => line))
  return [
    ...expected.filter((line) => !reported.has(line)).map((line) => `  line ${line}: no error`),
    ...answer.found
      .filter(({ line }) => !expected.includes(line))
      .map(({ line, message }) => `  line ${line}: ${message}`),
  ]
}
