/**
 * A wrapper is a function whose last parameter is `...any`, and which hands that on, with its format if need be, to a
 * function that prints. A variable or field that is given such a function literal is one too, and so is a method of an
 * interface if the package uses a wrapper to implement it.
 */
import { calleeOf, isAtLeast, type Pass } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import { type CallExpr, type Expr, type FuncLit, NO_POS, type Node, Token } from '@gotc/syntax'
import { basicTypes, type GoObject, type Signature, type Type, unalias, type Var } from '@gotc/types'
import { lookupFieldOrMethod, typeSetOf } from '@gotc/typesets'
import { forEachConversion } from './conversions'
import { type Callee, listedKindOf, type PrintKind, standardKindOf } from './kinds'

/** Something with the parameters that a wrapper needs. */
interface Candidate {
  readonly object: Callee
  readonly format: Var | undefined
  readonly operands: Var
}

/** A candidate hands its operands on to `callee`: by a call or, if it is a method of an interface, by dispatch. */
interface Forwarding {
  readonly from: Candidate
  readonly callee: Callee
  readonly call: CallExpr | undefined
}

/** Finds the package's wrappers, exports them as facts, and returns what tells the kind of any callee. */
export function findWrappers(
  pass: Pass<PrintKind>,
  listed: readonly string[],
): (callee: Callee) => PrintKind | undefined {
  const found = new Map<GoObject, PrintKind>()
  const kindOf = (callee: Callee): PrintKind | undefined =>
    standardKindOf(callee) ?? found.get(callee.origin) ?? importedKindOf(pass, callee) ?? listedKindOf(callee, listed)
  const byCallee = new Map<GoObject, Forwarding[]>()

  for (const first of [...forwardingsByCall(pass), ...forwardingsByDispatch(pass)]) {
    const siblings = byCallee.get(first.callee.origin) ?? []
    byCallee.set(first.callee.origin, siblings)
    siblings.push(first)
    const kind = kindOf(first.callee)
    if (!kind) continue
    const pending = [first]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { object } = next.from
      if (!passesKindOn(pass, next, kind) || found.get(object) === kind) continue
      found.set(object, kind)
      pending.push(...(byCallee.get(object) ?? []))
    }
  }
  for (const [object, kind] of found) if (object.package === pass.package) pass.exportFact(object, kind)
  return kindOf
}

/** Asking for a fact may take an analysis of its package, so the signature is looked at first. */
function importedKindOf(pass: Pass<PrintKind>, callee: Callee): PrintKind | undefined {
  const { underlying } = callee.origin.type
  return underlying.kind !== 'Signature' || variadicAnyOf(underlying) ? pass.importFact(callee) : undefined
}

function passesKindOn(pass: Pass, { from, call }: Forwarding, kind: PrintKind): boolean {
  if (!call) return true
  if (kind !== 'print' && !denotes(pass, call.args.at(-2), from.format)) return false
  if (call.ellipsis !== NO_POS) return true
  // With further operands, the slice is plainly meant to be printed as one.
  const signature = pass.info.typeOf(call.fun)?.underlying
  if (signature?.kind === 'Signature' && call.args.length <= signature.params.length)
    pass.report(call, `missing ... in args forwarded to ${kind === 'print' ? 'print' : 'printf'}-like function`)
  return false
}

function* forwardingsByCall(pass: Pass): Generator<Forwarding> {
  for (const cursor of pass.inspector.cursors('FuncDecl', 'FuncLit')) {
    const { node, parent } = cursor
    if (node.type.params.list.at(-1)?.type.kind !== 'Ellipsis') continue
    const object = pass.info.objectOf(node.kind === 'FuncDecl' ? node.name : (holderOf(node, parent?.node) ?? node))
    const from = candidateOf(object, node.kind === 'FuncDecl' ? object?.type : pass.info.typeOf(node))
    if (from) yield* callsWithOperands(pass, cursor, from)
  }
}

/** What a function literal is assigned to. */
function holderOf(literal: FuncLit, parent: Node | undefined): Expr | undefined {
  if (parent?.kind === 'ValueSpec') return parent.names[parent.values.indexOf(literal)]
  return parent?.kind === 'AssignStmt' ? parent.lhs[parent.rhs.indexOf(literal)] : undefined
}

/** The calls that get the operands, up to the first place where those or the format may be changed. */
function* callsWithOperands(pass: Pass, func: Cursor, from: Candidate): Generator<Forwarding> {
  const isParameter = (it: Expr): boolean => denotes(pass, it, from.format) || denotes(pass, it, from.operands)
  for (const node of func.preorder('AssignStmt', 'UnaryExpr', 'CallExpr')) {
    if (node.kind === 'AssignStmt' && node.lhs.some(isParameter)) return
    if (node.kind === 'UnaryExpr' && node.op === Token.And && isParameter(node.x)) return
    if (node.kind !== 'CallExpr' || !denotes(pass, node.args.at(-1), from.operands)) continue
    const callee = calleeOf(pass.info, node)
    if (callee && callee.kind !== 'Builtin') yield { from, callee, call: node }
  }
}

function forwardingsByDispatch(pass: Pass): Forwarding[] {
  const candidates = new Map<GoObject, Candidate>()
  for (const { methods } of pass.inspector.preorder('InterfaceType')) {
    for (const name of methods.list.flatMap(({ names }) => names)) {
      const method = pass.info.defs.get(name)
      const candidate = candidateOf(method, method?.type)
      if (candidate && isAtLeast(pass, name, 26)) candidates.set(candidate.object, candidate)
    }
  }
  const forwardings: Forwarding[] = []
  if (candidates.size === 0) return forwardings
  forEachConversion(pass, (source, { underlying: target }) => {
    if (target.kind !== 'Interface') return
    for (const method of typeSetOf(target).methods) {
      const from = candidates.get(method)
      const callee = from && lookupFieldOrMethod(source, false, method.package, method.name).object
      if (from && callee && callee !== method) forwardings.push({ from, callee, call: undefined })
    }
  })
  return forwardings
}

function candidateOf(object: GoObject | undefined, type: Type | undefined): Candidate | undefined {
  if ((object?.kind !== 'Func' && object?.kind !== 'Var') || type?.kind !== 'Signature') return undefined
  const operands = variadicAnyOf(type)
  const before = type.params.at(-2)
  const format = before?.type === basicTypes.string ? before : undefined
  return operands && { object: object.origin, format, operands }
}

function variadicAnyOf({ variadic, params }: Signature): Var | undefined {
  const last = params.at(-1)
  const element = variadic && last?.type.kind === 'Slice' ? unalias(last.type.element) : undefined
  return element?.kind === 'Interface' && typeSetOf(element).isAll ? last : undefined
}

function denotes({ info }: Pass, expression: Expr | undefined, parameter: Var | undefined): boolean {
  return parameter !== undefined && expression?.kind === 'Ident' && info.objectOf(expression) === parameter
}
