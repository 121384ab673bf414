// Whether `(` starts a value or a tuple type can show at any of its elements: `(a, b, c int)`. So the tokens up to
// the matching `)` are read once on a copy of the scanner, before the rule is chosen.

import { GiveUp } from '../../scanner/errors'
import { scan } from '../../scanner/scan'
import type { Scanner } from '../../scanner/state'
import { LineTable } from '../../source/line-table'
import { Token } from '../../token'

/** The elements between a pair of brackets, each as its tokens. Nested brackets appear as their opening token. */
export type Outline = Token[][]

/** Stands in an outline for `[]`, which unlike `[n]` cannot be an index. */
const EMPTY_BRACKETS = Token.RightBracket

/** Outlines what lies between the current `(` and its `)`. A trailing comma leaves an empty last element. */
export function outlineParentheses(scanner: Scanner): Outline {
  return outlineFrom(scanner, 0)
}

/** Outlines the rest of the brackets that the current `(` is in. */
export function outlineEnclosing(scanner: Scanner): Outline {
  return outlineFrom(scanner, 1)
}

function outlineFrom(scanner: Scanner, initialDepth: number): Outline {
  const ahead: Scanner = { ...scanner, errors: [], lines: new LineTable('', scanner.text) }
  let element: Token[] = []
  const outline = [element]
  let previous = ahead.token
  for (let depth = initialDepth; depth >= 0; previous = ahead.token) {
    const token = nextToken(ahead)
    if (token === Token.EOF) break
    if (token === Token.RightParen || token === Token.RightBracket || token === Token.RightBrace) {
      if (--depth === 0 && previous === Token.LeftBracket) element[element.length - 1] = EMPTY_BRACKETS
      continue
    }
    if (depth === 0 && token === Token.Comma) {
      element = []
      outline.push(element)
    } else if (depth === 0) {
      element.push(token)
    }
    if (token === Token.LeftParen || token === Token.LeftBracket || token === Token.LeftBrace) depth++
  }
  return outline
}

/** A limit that is met while looking ahead is left for the parser to meet and report. */
function nextToken(scanner: Scanner): Token {
  try {
    do scan(scanner)
    while (scanner.token === Token.Comment)
    return scanner.token
  } catch (error) {
    if (error instanceof GiveUp) return Token.EOF
    throw error
  }
}

/** Whether an element is `...C`, or a name and a type that together are no expression. */
export function isComponentOnly(element: Token[]): boolean {
  const [first, second] = element
  if (first !== Token.Ident) return first === Token.Ellipsis
  if (second === Token.Ellipsis) return element.length > 2 && element[2] !== Token.Semicolon
  if (second === Token.Arrow) return element[2] === Token.Chan
  // `X [2][3]int` is two indices until `int`.
  const next = element.find((token, index) => index > 0 && token !== Token.LeftBracket)
  return next === Token.Ident || next === Token.Tilde || startsTypeLiteral(next)
}

/** Whether a token of an outline starts a type and cannot continue an expression. */
function startsTypeLiteral(token: Token | undefined): boolean {
  switch (token) {
    case EMPTY_BRACKETS:
    case Token.Chan:
    case Token.Func:
    case Token.Interface:
    case Token.Map:
    case Token.Struct:
      return true
    default:
      return false
  }
}

/** Whether an element could not be an argument of a constant `min`, `max` or `complex`, for it has a type in it. */
export function isNeverConstant(element: Token[]): boolean {
  return element[0] === Token.LeftBracket || element.some((token) => token === Token.Tilde || startsTypeLiteral(token))
}
