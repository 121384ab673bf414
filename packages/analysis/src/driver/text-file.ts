import { LineIndex, type Position } from '@gotc/syntax'
import type { TextFile } from '../analyzer'

/** A file's name and contents. */
export type NamedText = Pick<TextFile, 'fileName' | 'text'>

export function textFileOf({ fileName, text }: NamedText): TextFile {
  let lines: LineIndex | undefined
  return {
    fileName,
    text,
    position(offset): Position {
      lines ??= new LineIndex(text)
      return { file: fileName, line: lines.lineAt(offset), column: lines.columnAt(offset) }
    },
  }
}
