/** For the analyzers that look beyond the Go files of a package. */
import type { Pass, TextFile } from '@gotc/analysis'
import { type File, parseFile } from '@gotc/syntax'
import { type Line, linesOf, trimSpace } from './lines'

/**
 * The package's Go files and its ignored ones. An ignored file is parsed only if `mayMatter` accepts its text, and is
 * passed over if it has syntax errors.
 */
export function allGoFiles({ files, ignoredFiles }: Pass, mayMatter: (text: string) => boolean): File[] {
  const ignored = ignoredFiles
    .filter(({ fileName, text }) => fileName.endsWith('.go') && mayMatter(text))
    .map(({ fileName, text }) => parseFile(fileName, text))
  return [...files, ...ignored.filter(({ errors }) => errors.length === 0)]
}

export function assemblyFiles({ otherFiles }: Pass): TextFile[] {
  return otherFiles.filter(({ fileName }) => fileName.endsWith('.s'))
}

/** The package's assembly, and its ignored files that are not Go. Like `go vet`, this passes over the C that is built. */
export function allOtherFiles(pass: Pass): TextFile[] {
  return [...assemblyFiles(pass), ...pass.ignoredFiles.filter(({ fileName }) => !fileName.endsWith('.go'))]
}

export interface HeadLine extends Line {
  /** Whether it begins within a block comment. */
  readonly inBlock: boolean
}

/** The lines of a file that is not Go, down to its first with code. Below that, no one can tell what is a comment. */
export function* headOf(file: TextFile): Generator<HeadLine, void> {
  let inBlock = false
  for (const line of linesOf(file)) {
    yield { ...line, inBlock }
    if (!inBlock && line.text.startsWith('//')) continue
    let rest = trimSpace(line.text)
    while (rest !== '') {
      if (!inBlock && !rest.startsWith('/*')) return
      const close: number = rest.indexOf('*/', inBlock ? 0 : 2)
      inBlock = close < 0
      rest = inBlock ? '' : trimSpace(rest.slice(close + 2))
    }
  }
}
