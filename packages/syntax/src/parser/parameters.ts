// In `(a, b)` the identifiers are types, and in `(a, b int)` they are names. So a list is first read as entries, and
// only once it has ended are those turned into fields.

import { type Expr, type Field, type Ident, NO_POS } from '../ast'
import { Token } from '../token'
import { expected, syntaxError } from './errors'
import { parseTerm, parseUnion } from './interfaces'
import { append } from './lists'
import { badExpr, ellipsis, field, ident } from './nodes'
import { parseIdentifier } from './operands'
import type { Parser } from './state'
import { advance, at, before, continueList, EXPRESSION_END, skipTo } from './tokens'
import { parseArrayTypeOrInstance, parseNamedType, parseType, tryType } from './types'

/** What a list declares. Components are those of a tuple type. */
export type ParameterRole = 'parameters' | 'results' | 'type parameters' | 'components'

/** What stands between two commas. */
interface Entry {
  name: Ident | null
  type: Expr
  /** Whether it is one identifier, held in both fields until the list shows which it is. */
  bare: boolean
}

/** Parses a list up to its closing bracket. The first name, or the first name and type, may have been read. */
export function parseParameterList(
  parser: Parser,
  role: ParameterRole,
  firstName: Ident | null,
  firstType: Expr | null,
): Field[] {
  const generic = role === 'type parameters'
  const closing = generic ? Token.RightBracket : Token.RightParen
  const start = firstName ? firstName.pos : parser.pos
  let entries: Entry[] = []
  let namedCount = 0
  for (let name = firstName; name || before(parser, closing); name = null) {
    const entry =
      name && firstType ? { name, type: parseUnion(parser, firstType), bare: false } : tryEntry(parser, name, role)
    if (entry) entries = append(entries, entry)
    if (entry?.name && !entry.bare) namedCount++
    if (!continueList(parser, closing, 'parameter list')) break
  }
  if (entries.length === 0) return []

  if (namedCount === 0) {
    if (generic) reportIncomplete(parser, entries, entries.every(isBare) ? parser.pos : start, true)
    for (const entry of entries) entry.name = null
  } else if (namedCount < entries.length) {
    const fault = shareTypes(parser, entries)
    if (fault !== NO_POS) reportMixed(parser, entries, fault, generic)
  }
  if (role !== 'components') checkVariadic(parser, entries, role)
  return groupEntries(entries)
}

function isBare(entry: Entry): boolean {
  return entry.bare
}

function tryEntry(parser: Parser, knownName: Ident | null, role: ParameterRole): Entry | null {
  if (knownName || at(parser, Token.Ident)) return parseAfterName(parser, knownName ?? parseIdentifier(parser), role)
  const type = tryParameterType(parser, role)
  if (type) return { name: null, type, bare: false }
  expected(parser, "')'")
  skipTo(parser, EXPRESSION_END)
  return null
}

function parseAfterName(parser: Parser, name: Ident, role: ParameterRole): Entry {
  const constraint = takesConstraints(role)
  if (at(parser, Token.LeftBracket)) {
    const type = parseArrayTypeOrInstance(parser, name)
    return {
      name: type.kind === 'ArrayType' ? name : null,
      type: constraint ? parseUnion(parser, type) : type,
      bare: false,
    }
  }
  if (at(parser, Token.Period) || (constraint && at(parser, Token.Or))) {
    const type = parseNamedType(parser, name)
    return { name: null, type: constraint ? parseUnion(parser, type) : type, bare: false }
  }
  const type = tryParameterType(parser, role)
  return { name, type: type ?? name, bare: type === null }
}

function tryParameterType(parser: Parser, role: ParameterRole): Expr | null {
  if (at(parser, Token.Ellipsis)) {
    return ellipsis(advance(parser), role === 'components' ? parseUnion(parser, parseTerm(parser)) : parseType(parser))
  }
  if (!takesConstraints(role)) return tryType(parser)
  const term = at(parser, Token.Tilde) ? parseTerm(parser) : tryType(parser)
  return term && parseUnion(parser, term)
}

function takesConstraints(role: ParameterRole): boolean {
  return role === 'type parameters' || role === 'components'
}

/** Gives each bare name the next type to its right. Returns where the first entry that stays incomplete is. */
function shareTypes(parser: Parser, entries: Entry[]): number {
  let fault = NO_POS
  let shared: Expr | null = null
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index]
    if (!entry.bare) shared = entry.type
    if (!entry.name || !shared) fault = entry.type.pos
    entry.type = shared ?? badExpr(fault, parser.pos)
  }
  return fault
}

/** Reports a list in which some entries are complete and some are not, and names the nameless ones `_`. */
function reportMixed(parser: Parser, entries: Entry[], fault: number, generic: boolean): void {
  const namesMissing = entries.some((entry) => entry.name === null)
  reportIncomplete(parser, entries, namesMissing ? fault : parser.pos, generic)
  for (const entry of entries) entry.name ??= ident(entry.type.pos, '_')
}

/** If every type has its name, what is missing is a type, at the end of the list. Otherwise it is a name. */
function reportIncomplete(parser: Parser, entries: Entry[], pos: number, generic: boolean): void {
  if (entries.every((entry) => entry.name !== null)) {
    syntaxError(parser, pos, generic ? 'missing type constraint' : 'missing parameter type')
  } else if (generic) {
    syntaxError(parser, pos, `missing type parameter name${entries.length === 1 ? ' or invalid array length' : ''}`)
  } else {
    syntaxError(parser, pos, 'missing parameter name')
  }
}

/** Reports the first misplaced `...`, and replaces the type of each. */
function checkVariadic(parser: Parser, entries: Entry[], role: ParameterRole): void {
  const allowed = role === 'parameters'
  let reported = false
  for (let index = 0; index < entries.length; index++) {
    const { type } = entries[index]
    if (type.kind !== 'Ellipsis' || (allowed && index === entries.length - 1)) continue
    if (!reported)
      syntaxError(parser, type.pos, allowed ? 'can only use ... with final parameter' : 'invalid use of ...')
    reported = true
    entries[index].type = badExpr(type.pos, type.end)
  }
}

/** Makes one field of each run of names that share a type. */
function groupEntries(entries: Entry[]): Field[] {
  let fields: Field[] = []
  let names: Ident[] = []
  for (let index = 0; index < entries.length; index++) {
    const { name, type } = entries[index]
    if (name) names = append(names, name)
    if (index + 1 < entries.length && entries[index + 1].type === type) continue
    fields = append(fields, field(null, names, type, null, null))
    names = []
  }
  return fields
}
