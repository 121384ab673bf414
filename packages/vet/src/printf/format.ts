/** Reads format strings, in which a directive is `%`, flags, a width, a precision and a verb, each of the last three with an optional `[index]`. */

/** One directive. Operands count from 0. */
export interface Directive {
  /** Where it starts in the format. */
  readonly offset: number
  readonly text: string
  readonly flags: string
  readonly verb: string
  /** The operands that give its width and precision. */
  readonly stars: readonly number[]
  /** The operand that it prints; `%%` has none. */
  readonly operand: number | undefined
  readonly isIndexed: boolean
}

const MAX_INDEX = 2 ** 31 - 1

/** The directives of a format or, if it is malformed, what is wrong with it. */
export function parseFormat(format: string): Directive[] | string {
  const directives: Directive[] = []
  let nextOperand = 0
  for (let offset = format.indexOf('%'); offset >= 0; ) {
    const directive = new DirectiveReader(format, offset, nextOperand).read()
    if (typeof directive === 'string') return directive
    directives.push(directive)
    if (directive.operand !== undefined) nextOperand = directive.operand + 1
    offset = format.indexOf('%', offset + directive.text.length)
  }
  return directives
}

class DirectiveReader {
  private readonly stars: number[] = []
  private position: number
  private isIndexed = false
  /** Whether an index has been read that no star has used yet. */
  private hasOpenIndex = false
  private problem: string | undefined

  constructor(
    private readonly format: string,
    private readonly offset: number,
    private operand: number,
  ) {
    this.position = offset + 1
  }

  read(): Directive | string {
    const flags = this.take(/[ #+\-0]*/y)
    this.size()
    if (this.take(/\./y)) this.size()
    if (!this.hasOpenIndex) this.index()
    const verb = this.take(/./suy)
    const { format, offset, stars, isIndexed } = this
    const text = format.slice(offset, this.position)
    if (this.problem) return this.problem
    if (!verb) return `format ${text} is missing verb at end of string`
    return { offset, text, flags, verb, stars, isIndexed, operand: verb === '%' ? undefined : this.operand }
  }

  /** A width or a precision. */
  private size(): void {
    this.index()
    if (this.take(/\*|\d*/y) !== '*') return
    this.stars.push(this.operand++)
    this.hasOpenIndex = false
  }

  private index(): void {
    const text = this.take(/\[[^\]]*\]?/y)
    if (!text) return
    const index = /^\[\d+\]$/.test(text) ? Number(text.slice(1, -1)) : 0
    if (!text.endsWith(']')) this.problem ??= `format ${this.format.slice(this.offset)} is missing closing ]`
    else if (index < 1 || index > MAX_INDEX) this.problem ??= `format has invalid argument index ${text}`
    this.operand = index - 1
    this.isIndexed = this.hasOpenIndex = true
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position
    const text = pattern.exec(this.format)?.[0] ?? ''
    this.position += text.length
    return text
  }
}
