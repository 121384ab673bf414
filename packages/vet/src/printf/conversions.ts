import type { Pass } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import { type CallExpr, type CompositeLit, type Expr, NO_POS, Token } from '@gotc/syntax'
import type { Type } from '@gotc/types'
import { assignable, coreType } from '@gotc/typesets'

type Visit = (source: Type, target: Type) => void

/**
 * Visits the pairs of types where the package needs a value of the one to pass for the other: in assignments of every
 * form, conversions, comparisons and assertions.
 */
export function forEachConversion(pass: Pass, visit: Visit): void {
  const { info, inspector } = pass
  const typesOf = (expressions: readonly (Expr | null)[]): (Type | undefined)[] =>
    expressions.flatMap((expression) => {
      const type = expression ? info.typeOf(expression) : undefined
      return type?.kind === 'Tuple' ? type.variables.map((variable) => variable.type) : type
    })
  const convert = (source: Type | undefined, target: Type | undefined): void => {
    if (source && target) visit(source, target)
  }
  const assign = (values: readonly (Expr | null)[], targetAt: (index: number) => Type | undefined): void => {
    for (const [index, source] of typesOf(values).entries()) convert(source, targetAt(index))
  }
  const assignTo = (values: readonly (Expr | null)[], targets: readonly (Expr | null)[]): void => {
    const types = typesOf(targets)
    assign(values, (index) => types[index])
  }
  const compare = (x: Expr | null, y: Expr | null): void => {
    const [left, right] = typesOf([x, y])
    if (left && right && assignable(left, right)) convert(left, right)
    else convert(right, left)
  }

  for (const { lhs, rhs } of inspector.preorder('AssignStmt')) assignTo(rhs, lhs)
  for (const { names, values } of inspector.preorder('ValueSpec')) assignTo(values, names)
  for (const call of inspector.preorder('CallExpr')) assign(call.args, (index) => parameterType(pass, call, index))
  for (const cursor of inspector.cursors('ReturnStmt'))
    assign(cursor.node.results, (index) => resultType(pass, cursor, index))
  for (const { chan, value } of inspector.preorder('SendStmt')) assign([value], () => elementType(pass, chan))
  for (const { key, value, x } of inspector.preorder('RangeStmt')) {
    const [keyTarget, valueTarget] = typesOf([key, value])
    const isChannel = coreOf(pass, x)?.kind === 'Chan'
    convert(isChannel ? elementType(pass, x) : keyType(pass, x), keyTarget)
    convert(elementType(pass, x), valueTarget)
  }
  for (const { x, index } of inspector.preorder('IndexExpr')) assign([index], () => keyType(pass, x))
  for (const literal of inspector.preorder('CompositeLit')) {
    for (const [index, element] of literal.elts.entries()) {
      if (element.kind === 'KeyValueExpr') {
        assign([element.key], () => keyType(pass, literal))
        assign([element.value], () => elementType(pass, literal) ?? info.typeOf(element.key))
      } else assign([element], () => memberType(pass, literal, index))
    }
  }
  for (const { op, x, y } of inspector.preorder('BinaryExpr'))
    if (op === Token.Equal || op === Token.NotEqual) compare(x, y)
  for (const { x, type } of inspector.preorder('TypeAssertExpr')) assignTo([type], [x])
  for (const { node, parent } of inspector.cursors('CaseClause')) {
    const owner = parent?.parent
    if (owner?.node.kind === 'SwitchStmt') for (const value of node.list) compare(owner.node.tag, value)
    if (owner?.node.kind !== 'TypeSwitchStmt') continue
    const { assign: guard } = owner.node
    const assertion = guard.kind === 'ExprStmt' ? guard.x : guard.rhs[0]
    if (assertion.kind === 'TypeAssertExpr') for (const type of node.list) assignTo([type], [assertion.x])
  }
}

function coreOf({ info }: Pass, expression: Expr): Type | undefined {
  const type = info.typeOf(expression)
  const core = type && coreType(type)
  // An element of `[]*T{{...}}` has the pointer type, and `range` follows a pointer to an array.
  return core?.kind === 'Pointer' ? coreType(core.element) : core
}

function parameterType(pass: Pass, call: CallExpr, index: number): Type | undefined {
  if (pass.info.types.get(call.fun)?.mode === 'type') return pass.info.typeOf(call.fun)
  // As declared, so that an argument whose type is inferred meets the constraint.
  const callee = pass.info.objectOf(call.fun)
  const isGeneric = callee?.kind === 'Func' && callee.signature.typeParams.length > 0
  const signature = isGeneric ? callee.signature : coreOf(pass, call.fun)
  if (signature?.kind !== 'Signature') return undefined
  const { params, variadic } = signature
  if (!variadic || call.ellipsis !== NO_POS || index < params.length - 1) return params.at(index)?.type
  const rest = params.at(-1)?.type
  return rest?.kind === 'Slice' ? rest.element : undefined
}

function resultType({ info }: Pass, statement: Cursor, index: number): Type | undefined {
  const func = statement.closest('FuncDecl', 'FuncLit')?.node
  const signature = func && info.typeOf(func.kind === 'FuncDecl' ? func.name : func)
  return signature?.kind === 'Signature' ? signature.results.at(index)?.type : undefined
}

function memberType(pass: Pass, literal: CompositeLit, index: number): Type | undefined {
  const core = coreOf(pass, literal)
  return core?.kind === 'Struct' ? core.fields.at(index)?.type : elementType(pass, literal)
}

function elementType(pass: Pass, container: Expr): Type | undefined {
  const core = coreOf(pass, container)
  return core && 'element' in core ? core.element : undefined
}

function keyType(pass: Pass, container: Expr): Type | undefined {
  const core = coreOf(pass, container)
  return core?.kind === 'Map' ? core.key : undefined
}
