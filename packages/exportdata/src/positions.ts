/** The positions section: one entry for each name that has a position, in the order of the records. */
import type { Position, SourceFile } from '@gotc/types'
import { type Reader, unfoldSign } from './bytes/reader'
import { foldSign, Writer } from './bytes/writer'
import { damaged } from './error'

export class PositionWriter {
  count = 0
  private readonly files = new Map<string, number>()
  private readonly lines = new Writer()
  private readonly columns = new Writer()
  private previous: Position | null = null

  add(position: Position): void {
    const { file, line, column } = position
    const changesFile = file !== this.previous?.file
    this.lines.unsigned(2 * foldSign(line - (this.previous?.line ?? 0)) + (changesFile ? 1 : 0))
    if (changesFile) {
      const index = this.files.get(file) ?? this.files.size
      this.files.set(file, index)
      this.lines.unsigned(index)
    }
    this.columns.unsigned(column)
    this.previous = position
    this.count++
  }

  finish(renameFile?: (name: string) => string): Writer {
    const section = new Writer()
    section.unsigned(this.files.size)
    for (const file of this.files.keys()) section.string(renameFile?.(file) ?? file)
    section.unsigned(this.count)
    section.append(this.columns)
    section.append(this.lines)
    return section
  }
}

/** The `file` of every decoded object, whose `pos` is an index into it. It is read when a position is first asked for. */
export class PositionTable implements SourceFile {
  private positions: readonly Position[] | null = null

  constructor(private readonly section: Reader) {}

  position(pos: number): Position {
    this.positions ??= readPositions(this.section.copy())
    if (pos < 0 || pos >= this.positions.length) throw damaged('a position is missing')
    return this.positions[pos]
  }
}

function readPositions(reader: Reader): Position[] {
  const files = reader.list((): string => reader.string())
  const columns = reader.list((): number => reader.unsigned())
  let file = ''
  let line = 0
  return columns.map((column: number): Position => {
    const step = reader.unsigned()
    line += unfoldSign(Math.floor(step / 2))
    if (step % 2 === 1) file = reader.choice(files)
    return { file, line, column }
  })
}
