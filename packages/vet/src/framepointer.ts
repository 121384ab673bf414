import type { Analyzer } from '@gotc/analysis'
import { linesOf, withoutComment } from './support/lines'
import { assemblyFiles } from './support/source-files'

/** How the instructions of an architecture treat its frame pointer. */
interface Dialect {
  readonly mentions: RegExp
  /** The last operand is the destination. On arm64 it may be a pair of registers that is loaded. */
  readonly writes: RegExp
  /** What follows an unconditional jump may be reached after the frame pointer was saved. */
  readonly leaves: RegExp
}

const DIALECTS: ReadonlyMap<string, Dialect> = new Map([
  ['amd64', { mentions: /\bBP\b/, writes: /,\s*BP$/, leaves: /^(JMP|RET)/ }],
  [
    'arm64',
    {
      mentions: /\bR29\b/,
      writes: /,\s*R29$|^(LD(A?X)?P|CASP).*\(\s*(R29\s*,\s*\w+|\w+\s*,\s*R29)\s*\)$/,
      leaves: /^(B|JMP|RET)(\s|$)/,
    },
  ],
])

export const framepointer: Analyzer<void> = {
  name: 'framepointer',
  doc: 'Finds assembly that overwrites the frame pointer before it has saved it.',
  usesOtherFiles: true,
  run(pass): void {
    const { goos, goarch, package: pkg, report } = pass
    const dialect = DIALECTS.get(goarch)
    if (!dialect || (goos !== 'linux' && goos !== 'darwin') || pkg.path === 'runtime') return
    for (const file of assemblyFiles(pass)) {
      let isUnsaved = false
      for (const { text, range } of linesOf(file)) {
        const code = withoutComment(text).trim()
        // The assembler saves it for a function that has a frame.
        if (code.startsWith('TEXT') && code.includes('(SB)') && code.includes('$0')) isUnsaved = true
        else if (isUnsaved) {
          if (dialect.writes.test(code)) report(range, 'frame pointer is clobbered before saving')
          isUnsaved = !dialect.mentions.test(code) && !dialect.leaves.test(code)
        }
      }
    }
  },
}
