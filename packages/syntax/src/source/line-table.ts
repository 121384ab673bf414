import type { Position } from '../ast'
import { countUpTo } from './search'

/** Turns offsets into lines and byte columns. Its tables are built on first use; a lookup is a few binary searches. */
export class LineTable {
  private lineStarts: number[] | null = null
  private wideCharacters: WideCharacters | null = null
  private readonly directiveOffsets: number[] = []
  private readonly directiveTargets: Position[] = []

  constructor(
    readonly fileName: string,
    private readonly text: string,
  ) {}

  /** Declares that the character at `offset` is at `target`. Offsets must ascend; the end of the text has no place. */
  addDirective(offset: number, target: Position): void {
    if (offset >= this.text.length || offset <= (this.directiveOffsets.at(-1) ?? -1)) return
    this.directiveOffsets.push(offset)
    this.directiveTargets.push(target)
  }

  /** The file name that the latest directive gave, or the real one. */
  currentFileName(): string {
    return this.directiveTargets.at(-1)?.file ?? this.fileName
  }

  position(requested: number, adjusted: boolean): Position {
    if (requested < 0) return { file: this.fileName, line: 0, column: 0 }
    const offset = Math.min(requested, this.text.length)
    this.lineStarts ??= findLineStarts(this.text)
    const line = countUpTo(this.lineStarts, offset)
    const column = this.byteOffset(offset) - this.byteOffset(this.lineStarts[line - 1]) + 1
    const directive = adjusted ? countUpTo(this.directiveOffsets, offset) - 1 : -1
    if (directive < 0) return { file: this.fileName, line, column }

    const origin = this.directiveOffsets[directive]
    const target = this.directiveTargets[directive]
    const linesBelow = line - countUpTo(this.lineStarts, origin)
    if (target.column === 0) return { file: target.file, line: target.line + linesBelow, column: 0 }
    if (linesBelow > 0) return { file: target.file, line: target.line + linesBelow, column }
    return { ...target, column: target.column + this.byteOffset(offset) - this.byteOffset(origin) }
  }

  private byteOffset(offset: number): number {
    this.wideCharacters ??= findWideCharacters(this.text)
    const { ends, extraBytes } = this.wideCharacters
    return offset + extraBytes[countUpTo(ends, offset)]
  }
}

/** As in Go, a final newline starts no line: the end of the file is on the last line that has text. */
function findLineStarts(text: string): number[] {
  const starts = [0]
  for (let next = text.indexOf('\n') + 1; next > 0 && next < text.length; next = text.indexOf('\n', next) + 1) {
    starts.push(next)
  }
  return starts
}

/** The characters that take more UTF-8 bytes than UTF-16 units. */
interface WideCharacters {
  ends: number[]
  /** At index n, the surplus of bytes in the first n of them. */
  extraBytes: number[]
}

function findWideCharacters(text: string): WideCharacters {
  const ends: number[] = []
  const extraBytes = [0]
  let surplus = 0
  // A lone surrogate stands for one invalid byte, so it is not wide.
  const wide = /[\u0080-\ud7ff\ue000-\uffff]|[\ud800-\udbff][\udc00-\udfff]/g
  while (wide.test(text)) {
    surplus += text.charCodeAt(wide.lastIndex - 1) < 0x800 ? 1 : 2
    ends.push(wide.lastIndex)
    extraBytes.push(surplus)
  }
  return { ends, extraBytes }
}
