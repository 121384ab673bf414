import type { CompositeLit, Expr, Ident, KeyValueExpr } from '@gotc/syntax'
import type { Struct, Type, Var } from '@gotc/types'
import { lookupFieldOrMethod } from '@gotc/typesets'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { recordUse } from '../../record'
import type { Checker } from '../../state/checker'
import { unknownMemberType } from '../../unknown/types'
import { allows, requireVersion } from '../../versions'
import { reportUnknownField } from '../access/missing-members'
import { checkElement } from '../expression'
import { checkAssignable } from '../values/assignability'

const CONTEXT = 'struct literal'

export function checkStructElements(checker: Checker, syntax: CompositeLit, type: Type, struct: Struct): void {
  if (syntax.elts.length === 0) return
  if (syntax.elts[0].kind !== 'KeyValueExpr') {
    checkPositionalElements(checker, syntax, type, struct)
    return
  }
  const given = new GivenFields()
  for (const element of syntax.elts) {
    if (element.kind === 'KeyValueExpr') checkKeyedElement(checker, element, type, struct, given)
    else reportMixture(checker, element)
  }
}

function reportMixture(checker: Checker, element: Expr): void {
  report(checker, element, 'MixedStructLit', 'mixture of field:value and value elements in struct literal')
}

function checkPositionalElements(
  checker: Checker,
  { elts, rbrace }: CompositeLit,
  type: Type,
  { fields }: Struct,
): void {
  for (let index = 0; index < elts.length; index++) {
    const element = elts[index]
    if (element.kind === 'KeyValueExpr') {
      reportMixture(checker, element)
      continue
    }
    const field = fields.at(index)
    const value = checkElement(checker, element)
    if (field === undefined) {
      report(checker, value, 'InvalidStructLit', message`too many values in struct literal of type ${type}`)
      return
    }
    if (field.package === checker.pkg || field.exported) checkAssignable(checker, value, field.type, CONTEXT)
    else
      report(
        checker,
        value,
        'UnexportedLitField',
        message`implicit assignment to unexported field ${field.name} in struct literal of type ${type}`,
      )
  }
  if (elts.length >= fields.length) return
  const isOpaque = fields.some((field) => field.package !== checker.pkg && !field.exported)
  const hint = isOpaque ? ' (type has unexported fields - use key:value pairs)' : ''
  report(checker, rbrace, 'InvalidStructLit', message`too few values in struct literal of type ${type}${hint}`)
}

function checkKeyedElement(
  checker: Checker,
  element: KeyValueExpr,
  type: Type,
  struct: Struct,
  given: GivenFields,
): void {
  const { key } = element
  const path = key.kind === 'Ident' ? pathToField(checker, struct, key.name) : null
  const field = path?.at(-1)
  const value = checkElement(checker, element.value)
  if (key.kind !== 'Ident')
    report(checker, element, 'InvalidLitField', message`invalid field name ${key} in struct literal`)
  else if (path === null || field === undefined) {
    if (!mayBePromotedFromUnknown(checker, struct, key)) reportUnknownField(checker, key, type, struct)
  } else if (path.length === 1 || checkPromotion(checker, key, type, path)) {
    recordUse(checker, key, field)
    checkAssignable(checker, value, field.type, CONTEXT)
    const conflict = given.add(path)
    if (conflict !== null) report(checker, element, 'DuplicateLitField', conflict)
  }
}

function mayBePromotedFromUnknown(checker: Checker, struct: Struct, { name }: Ident): boolean {
  const found = lookupFieldOrMethod(struct, false, checker.pkg, name)
  return allows(checker, 27) && unknownMemberType(struct, name, found) !== undefined
}

/** The embedded fields that lead to the field of that name, and then the field. */
function pathToField(checker: Checker, struct: Struct, name: string): Var[] | null {
  const index = struct.fieldIndex(name, checker.pkg)
  if (index >= 0) return [struct.fields[index]]
  const found = lookupFieldOrMethod(struct, false, checker.pkg, name)
  if (found.object === undefined || found.object.kind !== 'Var') return null
  const path: Var[] = []
  let container: Type = struct
  for (const step of found.index) {
    if (container.kind !== 'Struct') return null
    const field: Var = container.fields[step]
    const { underlying } = field.type
    path.push(field)
    container = underlying.kind === 'Pointer' ? underlying.element.underlying : underlying
  }
  return path
}

function checkPromotion(checker: Checker, key: Ident, type: Type, path: readonly Var[]): boolean {
  const selector = path.map(({ name }) => name).join('.')
  if (!requireVersion(checker, key, 27, message`use of promoted field ${selector} in struct literal of type ${type}`))
    return false
  if (!path.slice(0, -1).some((field) => field.type.underlying.kind === 'Pointer')) return true
  report(checker, key, 'InvalidLitField', `invalid implicit pointer indirection to reach ${key.name}`)
  return false
}

/** The fields that a literal has given so far. No two may be the same, or lie one within the other. */
class GivenFields {
  private readonly given = new Set<Var>()
  /** The embedded fields within which a promoted field is given. */
  private enclosing: Set<Var> | null = null

  /** Returns the error, if the field at the end of `path` overlaps an earlier one. */
  add(path: readonly Var[]): string | null {
    const field = path[path.length - 1]
    if (this.given.has(field)) return `duplicate field name ${field.name} in struct literal`
    if (this.enclosing?.has(field))
      return `cannot specify embedded field ${field.name} and enclosed promoted field ${this.firstWithin(field).name}`
    if (path.length > 1) {
      const embedded = path.slice(0, -1)
      const whole = embedded.find((outer) => this.given.has(outer))
      if (whole !== undefined)
        return `cannot specify promoted field ${field.name} and enclosing embedded field ${whole.name}`
      this.enclosing ??= new Set()
      for (const outer of embedded) this.enclosing.add(outer)
    }
    this.given.add(field)
    return null
  }

  /** Of the given fields that an embedded one encloses, the first in the order of their declarations. */
  private firstWithin(embedded: Var): Var {
    const { underlying } = embedded.type
    const fields = underlying.kind === 'Struct' ? underlying.fields : []
    const first = fields.find((field) => this.given.has(field) || this.enclosing?.has(field)) ?? embedded
    return first === embedded || this.given.has(first) ? first : this.firstWithin(first)
  }
}
