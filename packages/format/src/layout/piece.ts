/** How closely a token follows a `/*` comment that was written on its line. */
export enum Cling {
  /** A line break that the layout wants comes between them. */
  None,
  /** In a composite literal, they stay on one line. */
  InLiteral,
  /** A closing brace that needs no line of its own. */
  InlineBrace,
  /** The same, with not even a space before it. */
  TightBrace,
}

/** A token, or a run of them that no comment comes into, and the gap before it unless comments stand there. */
export interface Piece {
  text: string
  /** Whether the text has line breaks, which are those of a raw string. */
  isTall: boolean
  /** The last token, and the line of the original on which it ended. */
  last: string
  lastLine: number
  /** The first token, which all the rest is about. */
  first: string
  /** Its offset in the original. A token whose place the tree does not record is taken to follow the last at once. */
  pos: number
  /** Whether `pos` is known, and no guess. */
  isPlaced: boolean
  /** Its line in the original, by the same guess. */
  line: number
  /** The indentation, should it start a line. */
  level: number
  cling: Cling

  spaces: number
  /** How many table cells end in the gap. Cells line up with those in the rows above and below. */
  cells: number
  /** 2 leaves an empty line. */
  breaks: number
  /** Whether the rows after the gap are aligned apart from those before it. */
  endsTable: boolean
  /** The start of the previous item of a list. The table also ends if that item comes to take several rows. */
  previousItem: Piece | null
  /** The indentation at the gap's line break. */
  breakLevel: number
  /** Whether something indented ends at that break, which a comment there may still belong to. */
  closes: boolean
  /** The indentation of such a comment, and of the code before the gap. */
  innerLevel: number
  codeLevel: number
  /** Whether it ends before the gap's cells, so that a comment there does not use them. */
  closesBeforeCells: boolean

  /** The row of the output that it landed on. */
  row: number
}

export function emptyPiece(): Piece {
  return {
    text: '',
    isTall: false,
    last: '',
    lastLine: 0,
    first: '',
    pos: 0,
    isPlaced: false,
    line: 0,
    level: 0,
    cling: Cling.None,
    spaces: 0,
    cells: 0,
    breaks: 0,
    endsTable: false,
    previousItem: null,
    breakLevel: 0,
    closes: false,
    innerLevel: 0,
    codeLevel: 0,
    closesBeforeCells: false,
    row: 0,
  }
}
