import type { Analyzer, Pass } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import type { Expr, TypeAssertExpr } from '@gotc/syntax'
import { isTypeParam, type Type, unalias } from '@gotc/types'
import { identical, typeSetOf } from '@gotc/typesets'

/** Finds `v.(io.Reader)` where `v` has a `Read` of another signature. */
export const ifaceassert: Analyzer<void> = {
  name: 'ifaceassert',
  doc: 'Finds assertions from one interface to another that no type can satisfy.',
  run(pass): void {
    for (const assertion of pass.inspector.cursors('TypeAssertExpr')) {
      const source = pass.info.typeOf(assertion.node.x)
      if (source) for (const target of targetsOf(assertion)) checkAssertion(pass, source, target)
    }
  },
}

function targetsOf(assertion: Cursor<TypeAssertExpr>): Expr[] {
  if (assertion.node.type) return [assertion.node.type]
  const clauses = assertion.closest('TypeSwitchStmt')?.node.body.list ?? []
  return clauses.flatMap((clause) => (clause.kind === 'CaseClause' ? clause.list : []))
}

function checkAssertion(pass: Pass, source: Type, written: Expr): void {
  const target = pass.info.typeOf(written)
  if (!target) return
  const [from, to] = [source.underlying, target.underlying]
  if (from.kind !== 'Interface' || to.kind !== 'Interface') return
  const present = typeSetOf(from).methods
  const conflict = typeSetOf(to).methods.find(({ id, type }) =>
    present.some((method) => method.id === id && !identical(method.type, type)),
  )
  // Some type arguments may make the two agree.
  if (!conflict || mentionTypeParam([from, to])) return
  const reason = `no type can implement both ${source} and ${target} (conflicting types for ${conflict.name} method)`
  pass.report(written, `impossible type assertion: ${reason}`)
}

function mentionTypeParam(types: readonly Type[]): boolean {
  // A set's loop also visits what is added on the way.
  const reached = new Set(types)
  for (const type of reached) {
    if (isTypeParam(type)) return true
    for (const part of partsOf(type)) reached.add(part)
  }
  return false
}

function partsOf(type: Type): readonly Type[] {
  const actual = unalias(type)
  switch (actual.kind) {
    case 'Named':
      // A type that a generic function declares can mention that function's parameters.
      return actual.object.parent?.kind === 'package'
        ? actual.typeArguments
        : [...actual.typeArguments, actual.underlying]
    case 'Map':
      return [actual.key, actual.element]
    case 'Signature':
      return [...actual.params, ...actual.results].map((variable) => variable.type)
    case 'Interface':
      return typeSetOf(actual).methods.map((method) => method.type)
    default:
      if ('fields' in actual) return actual.fields.map((field) => field.type)
      return 'element' in actual ? [actual.element] : []
  }
}
