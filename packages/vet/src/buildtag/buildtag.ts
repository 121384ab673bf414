import type { Analyzer, Pass, TextFile } from '@gotc/analysis'
import type { File } from '@gotc/syntax'
import { lineAt, linesOf, trimSpace } from '../support/lines'
import { allGoFiles, allOtherFiles, headOf } from '../support/source-files'
import { ConstraintLines, isSound } from './constraint-lines'

export const buildtag: Analyzer<void> = {
  name: 'buildtag',
  doc: 'Finds //go:build and +build lines that are malformed, misplaced or at odds with each other.',
  usesComments: true,
  usesOtherFiles: true,
  run(pass): void {
    for (const file of allGoFiles(pass, mayBeAtFault)) checkGoFile(pass, file)
    for (const file of allOtherFiles(pass)) checkOtherFile(pass, file)
  },
}

/** Most ignored files have one sound `//go:build` line, which is their first or follows a licence. They need no parsing. */
function mayBeAtFault(text: string): boolean {
  if (text.includes('+build')) return true
  const pos = text.indexOf('//go:build')
  if (pos < 0) return false
  if (text.includes('//go:build', pos + 1) || /^(?!\/\/|\r?$)/m.test(text.slice(0, pos))) return true
  return !isSound(text.slice(pos + '//go:build'.length).split('\n', 1)[0])
}

function checkGoFile(pass: Pass, file: File): void {
  const lines = new ConstraintLines(pass)
  for (const group of file.comments) {
    // A blank line must part a +build line from the package clause.
    if (group.end + 1 >= file.package) lines.admitsPlusBuild = false
    if (group.pos >= file.package) lines.admitsGoBuild = false
    for (const { pos, end, text } of group.list) {
      if (text.startsWith('//')) {
        lines.check(lineAt(file, pos, text), false)
        continue
      }
      lines.admitsPlusBuild = false
      for (const line of linesOf(file, pos, end)) lines.check(line, true)
    }
  }
  lines.compare()
}

function checkOtherFile(pass: Pass, file: TextFile): void {
  const lines = new ConstraintLines(pass)
  const limit = lastBlankAmongComments(file)
  for (const line of headOf(file)) {
    lines.admitsPlusBuild = line.range.pos < limit
    lines.check(line, line.inBlock)
  }
  lines.compare()
}

/** The offset of the last blank line that has only line comments and blank lines above it. */
function lastBlankAmongComments(file: TextFile): number {
  let last = 0
  for (const { text, range } of linesOf(file)) {
    const content = trimSpace(text)
    if (content === '' && range.pos < file.text.length) last = range.pos
    else if (!content.startsWith('//')) break
  }
  return last
}
