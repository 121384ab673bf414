// What a run of tokens leaves open, and the shortest text that closes it.
import { type ScannedToken, Token } from '@gotc/syntax'

/** The clause between `if`, `for`, `switch` or `select` and its block. */
interface Header {
  readonly keyword: Token
  semicolons: number
  /** Whether its latest part is an assignment, which cannot be the condition. */
  assigns: boolean
  /** Whether a type has begun that the next brace belongs to, as in `range []int{`. */
  awaitsBrace: boolean
}

/** What lies within one pair of brackets, or outside all. */
export class Level {
  /** The commas since the bracket. */
  commas = 0
  header: Header | undefined
  /** The keyword of the `case`, `go` or `defer` that is under way. */
  lead: Token | undefined

  /**
   * @param closer Its closing bracket, with whatever must follow that.
   * @param owner For a block or a literal's braces, the keyword of its statement, function or type.
   */
  constructor(
    readonly opener: ScannedToken | undefined,
    readonly closer: string,
    readonly owner?: Token,
  ) {}

  /** What its current statement lacks. */
  get ending(): string {
    const { header, lead } = this
    if (header === undefined) return lead === undefined ? '' : lead === Token.Case ? ':' : '()'
    const { keyword, semicolons, assigns } = header
    if (keyword === Token.For) return `${semicolons > 0 || assigns ? ';'.repeat(Math.max(0, 2 - semicolons)) : ''} {}`
    return !assigns ? ' {}' : keyword === Token.If ? '; _ {}' : '; {}'
  }
}

const OPERAND_ENDS: ReadonlySet<Token> = new Set([
  Token.Ident,
  Token.String,
  Token.RightParen,
  Token.RightBracket,
  Token.RightBrace,
])

export function endsOperand(token: ScannedToken | undefined): boolean {
  return token !== undefined && OPERAND_ENDS.has(token.token)
}

/** The levels that are open after `tokens`, outermost first. The first has no bracket. */
export function levelsAfter(tokens: readonly ScannedToken[]): Level[] {
  const levels = [new Level(undefined, '')]
  for (const [index, current] of tokens.entries()) {
    const level = levels[levels.length - 1]
    const previous = index > 0 ? tokens[index - 1] : undefined
    const opened = levelOpenedBy(current, previous, level)
    if (opened) levels.push(opened)
    else if (')]}'.includes(current.text) && current.text !== '') {
      const closed = levels.findLastIndex(({ closer }) => closer.startsWith(current.text))
      if (closed > 0) levels.length = closed
    } else advance(levels, current)
  }
  return levels
}

function levelOpenedBy(opener: ScannedToken, previous: ScannedToken | undefined, level: Level): Level | undefined {
  const { header } = level
  switch (opener.token) {
    case Token.LeftParen:
      return new Level(opener, ')')
    case Token.LeftBracket:
      if (endsOperand(previous)) return new Level(opener, ']')
      if (header) header.awaitsBrace = true
      return new Level(opener, ']_')
    case Token.LeftBrace:
      if (previous?.token === Token.Struct || previous?.token === Token.Interface)
        return new Level(opener, '}', previous.token)
      if (header?.awaitsBrace) header.awaitsBrace = false
      else level.header = undefined
      return new Level(opener, '}', level.header ? undefined : header?.keyword)
    default:
      return undefined
  }
}

function advance(levels: readonly Level[], { token, text }: ScannedToken): void {
  const level = levels[levels.length - 1]
  const { header } = level
  switch (token) {
    case Token.If:
    case Token.For:
    case Token.Switch:
    case Token.Select:
      level.header = { keyword: token, semicolons: 0, assigns: false, awaitsBrace: false }
      break
    case Token.Case:
    case Token.Go:
    case Token.Defer:
      level.lead = token
      break
    case Token.Colon:
      level.lead = undefined
      break
    case Token.Comma:
      level.commas++
      break
    case Token.Semicolon:
      level.lead = undefined
      level.header =
        header && (text === ';' ? { ...header, semicolons: header.semicolons + 1, assigns: false } : undefined)
      break
    case Token.Define:
    case Token.Assign:
    case Token.Range:
      if (header) header.assigns = token !== Token.Range
      break
    case Token.Func:
    case Token.Struct:
      if (header) header.awaitsBrace = true
      break
    case Token.Type: {
      // In `switch x := y.(type)` the assignment is the whole header.
      const outer = levels.at(-2)?.header
      if (outer) outer.assigns = false
    }
  }
}

/** The text that ends each of `levels`, from the inside out. The first stays open. */
export function closingOf(levels: readonly Level[]): string {
  return levels.reduceRight((text, { ending, closer }, index) => text + ending + (index > 0 ? closer : ''), '')
}
