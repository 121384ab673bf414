/** The little that must be read of a line of assembly. Macros are not expanded. Each function takes linear time. */

/** `TEXT path·name<ABI>(SB), flags, $locals-arguments` */
export interface Header {
  /** The import path, or `''` for the package's own. */
  readonly path: string
  readonly name: string
  readonly isRegisterBased: boolean
  readonly flags: string
  /** A size that is left out, or is not a plain number, is 0. */
  readonly localsSize: number
  readonly argumentsSize: number
}

const FLAGS_AND_SIZES = /^(?:\s*,\s*([0-9A-Z|+()]+))?(?:\s*,\s*\$(-?\d+)(?:-(\d+))?)?/

/** Only a symbol with a middle dot can be declared in Go. */
export function headerIn(code: string): Header | undefined {
  const start = code.search(/\bTEXT\b/)
  const end = start < 0 ? -1 : code.indexOf('(SB)', start)
  const dot = end < 0 ? -1 : code.lastIndexOf('·', end)
  const symbol = code.slice(dot + 1, end)
  if (dot < 0 || dot < start || symbol === '' || symbol.includes('(')) return undefined
  const [, flags = '', locals = 0, argumentsSize = 0] = FLAGS_AND_SIZES.exec(code.slice(end + '(SB)'.length)) ?? []
  const abi = /<ABI\w+>$/.exec(symbol)
  return {
    path: code
      .slice(start + 'TEXT'.length, dot)
      .trim()
      .replaceAll('∕', '/'),
    name: symbol.slice(0, abi?.index),
    isRegisterBased: abi?.[0] === '<ABIInternal>',
    flags,
    localsSize: Number(locals),
    argumentsSize: Number(argumentsSize),
  }
}

/** It may be one that has no {@link Header}. */
export function startsFunction(code: string): boolean {
  return code.includes('TEXT') && code.includes('SB')
}

export function declaresData(code: string): boolean {
  return /\b(DATA|GLOBL)\b/.test(code)
}

/** The name of the line's first instruction, or `''`. */
export function instructionIn(code: string): string {
  return /^\s*(?:[A-Z0-9a-z_]+:\s*)?([A-Z]+)/.exec(code)?.[1] ?? ''
}

/** `name+8(FP)` or `8(SP)` */
export interface Operand {
  /** As it is written, with any `$`. */
  readonly text: string
  /** `''` if there is none. */
  readonly name: string
  readonly offset: number
}

const DIGIT = /\d/
const NAME_CHARACTER = /[\w\xff-\uffff]/

/** The operands at a decimal offset from a register. Those with a negative offset or a sum for one are left out. */
export function operandsIn(code: string, register: string): Operand[] {
  const base = `(${register})`
  const skipBack = (from: number, pattern: RegExp): number => {
    let pos = from
    while (pos > 0 && pattern.test(code[pos - 1])) pos--
    return pos
  }
  const operands: Operand[] = []
  for (let end = code.indexOf(base); end >= 0; end = code.indexOf(base, end + 1)) {
    const digits = skipBack(end, DIGIT)
    if (digits === end || digits === 0 || code[digits - 1] === '-') continue
    const isNamed = code[digits - 1] === '+'
    const start = isNamed ? skipBack(digits - 1, NAME_CHARACTER) : digits
    const name = isNamed ? code.slice(start, digits - 1) : ''
    if (isNamed && name === '') continue
    const pos = isNamed && code[start - 1] === '$' ? start - 1 : start
    operands.push({ text: code.slice(pos, end + base.length), name, offset: Number(code.slice(digits, end)) })
  }
  return operands
}
