// What the code around an expression asks of it.
import type { Cursor } from '@gotc/inspector'
import { type AssignStmt, type BinaryExpr, type CompositeLit, type Expr, type Node, Token } from '@gotc/syntax'
import { basicTypes, Pointer, type Signature, type Type } from '@gotc/types'
import { coreType } from '@gotc/typesets'
import { ofArgument } from './arguments'
import { objectOf, type Site, typeOf } from './site'
import { CHANNELS, COLLECTIONS, NILLABLE, TYPE, VALUE, type Wish } from './wish'

/** Nothing that far out still bears on the name, and the stack is small. */
const MAX_DEPTH = 16

export function wishFor(site: Site, cursor: Cursor, depth = 0): Wish {
  const { node, parent: outer } = cursor
  if (outer === undefined || depth === MAX_DEPTH) return VALUE
  const around = (): Wish => wishFor(site, outer, depth + 1)
  const parent = outer.node
  switch (parent.kind) {
    case 'ParenExpr':
      return around()
    case 'SelectorExpr':
      return { role: around().role === 'type' ? 'type' : 'any', member: parent.sel.name }
    case 'CallExpr':
      return parent.fun === node ? { ...around(), isCalled: true } : ofArgument(site, parent, node)
    case 'IndexExpr':
    case 'IndexListExpr':
      if (parent.x !== node) return ofIndex(site, parent.x)
      return around().role === 'type' ? TYPE : { role: 'any', kinds: [...COLLECTIONS, 'Signature'] }
    case 'SliceExpr':
      return parent.x === node ? { role: 'value', kinds: COLLECTIONS } : ofType(basicTypes.int)
    case 'TypeAssertExpr':
      return parent.x === node ? { role: 'value', kinds: ['Interface'] } : TYPE
    case 'StarExpr': {
      const { role, type } = around()
      return role === 'type' ? TYPE : { role: 'any', type: type && new Pointer(type), kinds: ['Pointer'] }
    }
    case 'UnaryExpr':
      return ofOperand(parent.op, around())
    case 'BinaryExpr':
      return ofBinaryOperand(site, parent, node, around())
    case 'CompositeLit':
      if (parent.type === node) return { ...around(), role: 'type' }
      return ofElement(site, outer, parent.elts.indexOf(node as Expr))
    case 'KeyValueExpr':
      return outer.parent ? ofElement(site, outer.parent, parent.key === node ? 'key' : parent.key) : VALUE
    case 'AssignStmt':
      return ofAssignment(site, parent, node)
    case 'ValueSpec': {
      if (parent.type === node) return TYPE
      const count = parent.values.length === 1 ? parent.names.length : 1
      return { ...ofType(parent.type ? typeOf(site, parent.type) : undefined), count }
    }
    case 'ReturnStmt': {
      const results = signatureAround(site, outer)?.results ?? []
      const result = results.at(parent.results.indexOf(node as Expr))
      return ofType(result?.type, result?.name)
    }
    case 'IfStmt':
    case 'ForStmt':
      return ofType(basicTypes.bool)
    case 'RangeStmt':
      return parent.x === node ? { role: 'value', kinds: [...COLLECTIONS, 'Chan'] } : VALUE
    case 'CaseClause':
      return ofCase(site, outer.parent?.parent?.node)
    case 'SendStmt': {
      const channel = coreOf(site, parent.chan)
      if (parent.chan === node) return { role: 'value', kinds: CHANNELS }
      return ofType(channel?.kind === 'Chan' ? channel.element : undefined)
    }
    case 'IncDecStmt':
      return ofType(basicTypes.int)
    case 'ExprStmt':
    case 'GoStmt':
    case 'DeferStmt':
      return { role: 'statement' }
    case 'ArrayType':
      return parent.len === node ? ofType(basicTypes.int) : TYPE
    case 'Field':
      return { role: 'type', name: parent.names.at(0)?.name }
    case 'MapType':
    case 'ChanType':
    case 'Ellipsis':
    case 'TypeSpec':
      return TYPE
    default:
      return VALUE
  }
}

/** The type of a literal, which may be left to the one around it. For `&T` it is `T`. */
export function literalType(site: Site, literal: Cursor): Type | undefined {
  const { type } = literal.node as CompositeLit
  const given = site.info.typeOf(literal.node as Expr) ?? (type ? typeOf(site, type) : wishFor(site, literal).type)
  const core = given && coreType(given)
  return core?.kind === 'Pointer' ? coreType(core.element) : core
}

function ofType(type: Type | undefined, name?: string): Wish {
  return { role: 'value', type, name }
}

function coreOf(site: Site, expression: Expr): Type | undefined {
  const type = typeOf(site, expression)
  return type && coreType(type)
}

function nameOf(expression: Expr): string | undefined {
  const last = expression.kind === 'SelectorExpr' ? expression.sel : expression
  return last.kind === 'Ident' ? last.name : undefined
}

function ofIndex(site: Site, indexed: Expr): Wish {
  const kind = objectOf(site, indexed)?.kind
  if (kind === 'TypeName' || kind === 'Func') return TYPE
  const core = coreOf(site, indexed)
  return ofType(core?.kind === 'Map' ? core.key : basicTypes.int)
}

function ofOperand(operator: Token, around: Wish): Wish {
  if (operator === Token.Not) return ofType(basicTypes.bool)
  if (operator === Token.Arrow) return { role: 'value', kinds: CHANNELS }
  if (operator !== Token.And) return around
  const pointer = around.type?.underlying
  return { role: 'any', type: pointer?.kind === 'Pointer' ? pointer.element : around.type, name: around.name }
}

function ofBinaryOperand(site: Site, { x, y, op }: BinaryExpr, node: Node, around: Wish): Wish {
  if (around.role === 'type') return TYPE
  if (op === Token.LogicalAnd || op === Token.LogicalOr) return ofType(basicTypes.bool)
  const other = node === x ? y : x
  if (objectOf(site, other)?.kind === 'Nil') return { role: 'value', kinds: NILLABLE }
  return ofType(typeOf(site, other), other.kind === 'SelectorExpr' ? other.sel.name : undefined)
}

/** @param place The element's index or its key, or else it is a key itself. */
function ofElement(site: Site, literal: Cursor, place: number | Expr | 'key'): Wish {
  const type = literalType(site, literal)
  switch (type?.kind) {
    case 'Struct': {
      if (place === 'key') return VALUE
      const field =
        typeof place === 'number' ? type.fields.at(place) : type.fields.find(({ name }) => name === nameOf(place))
      return ofType(field?.type, field?.name)
    }
    case 'Map':
      return ofType(typeof place === 'object' ? type.element : type.key)
    case 'Slice':
    case 'Array':
      return ofType(place === 'key' ? basicTypes.int : type.element)
    default:
      return VALUE
  }
}

function ofAssignment(site: Site, { lhs, rhs }: AssignStmt, node: Node): Wish {
  const isPaired = lhs.length === rhs.length
  const index = lhs.indexOf(node as Expr)
  if (index >= 0) return { ...(isPaired ? ofType(typeOf(site, rhs[index]), nameOf(rhs[index])) : VALUE), isSet: true }
  if (!isPaired && rhs.length === 1) return { role: 'value', count: lhs.length }
  const target = lhs.at(rhs.indexOf(node as Expr))
  return target ? ofType(typeOf(site, target), nameOf(target)) : VALUE
}

function ofCase(site: Site, statement: Node | undefined): Wish {
  if (statement?.kind !== 'SwitchStmt') return TYPE
  return ofType(statement.tag ? typeOf(site, statement.tag) : basicTypes.bool)
}

function signatureAround({ info }: Site, cursor: Cursor): Signature | undefined {
  const func = cursor.closest('FuncLit', 'FuncDecl')?.node
  const type = func && info.typeOf(func.kind === 'FuncLit' ? func : func.name)
  return type?.kind === 'Signature' ? type : undefined
}
