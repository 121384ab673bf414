/** The least minor version of Go 1 under which an expression can hold, and under which it can fail. */
interface Requirement {
  toHold: number
  toFail: number
}

interface Reader {
  words: string[]
  index: number
  operands: number
}

const ANY_VERSION = -1
/** Go refuses a constraint with more operands than this. */
const MAX_OPERANDS = 1000
const TAG = /^[\p{L}\p{Nd}_.]+$/u

/** The least Go version that a `//go:build` line implies: empty if none, `undefined` if the line is not one. */
export function impliedGoVersion(comment: string): string | undefined {
  const expression = /^\/\/go:build\s(.*)$/s.exec(comment)?.[1]
  if (expression === undefined) return undefined
  const words = expression.trim().match(/&&|\|\||[\p{L}\p{Nd}_.]+|[^ \t]/gu) ?? []
  const reader = { words, index: 0, operands: 0 }
  const minor = readOr(reader)?.toHold
  if (minor === undefined || reader.index < words.length) return undefined
  return minor === ANY_VERSION ? '' : minor === 0 ? 'go1' : `go1.${minor}`
}

function accept(reader: Reader, word: string): boolean {
  if (reader.words.at(reader.index) !== word) return false
  reader.index++
  return true
}

function readOr(reader: Reader): Requirement | undefined {
  let left = readAnd(reader)
  while (left && accept(reader, '||')) {
    const right = readAnd(reader)
    left = right && { toHold: Math.min(left.toHold, right.toHold), toFail: Math.max(left.toFail, right.toFail) }
  }
  return left
}

function readAnd(reader: Reader): Requirement | undefined {
  let left = readOperand(reader)
  while (left && accept(reader, '&&')) {
    const right = readOperand(reader)
    left = right && { toHold: Math.max(left.toHold, right.toHold), toFail: Math.min(left.toFail, right.toFail) }
  }
  return left
}

function readOperand(reader: Reader): Requirement | undefined {
  if (++reader.operands > MAX_OPERANDS) return undefined
  const negated = accept(reader, '!')
  const grouped = accept(reader, '(')
  const operand = grouped ? readOr(reader) : readTag(reader)
  if (!operand || (grouped && !accept(reader, ')'))) return undefined
  return negated ? { toHold: operand.toFail, toFail: operand.toHold } : operand
}

function readTag(reader: Reader): Requirement | undefined {
  const tag = reader.words.at(reader.index++) ?? ''
  if (!TAG.test(tag)) return undefined
  const release = /^go1(?:\.(\d{1,15}))?$/.exec(tag)
  return { toHold: release ? Number(release[1] ?? 0) : ANY_VERSION, toFail: ANY_VERSION }
}
