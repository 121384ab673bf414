/** The `tuples` experiment: which types satisfy a constraint such as `(comparable, ...any)`. */
import {
  type ComponentConstraint,
  Interface,
  isValid,
  type TupleConstraint,
  type Type,
  TypeName,
  TypeParam,
} from '@gotc/types'
import { tupleConstraintOf } from '@gotc/types/internal'
import { because, type Reason } from '../reason'
import { identical } from '../sets/identical'
import { specificTypes } from '../sets/specific-types'
import { whyNotSatisfied } from './implements'
import type { LanguageRules } from './rules'

/** `null` if `type` is a tuple that `constraint` admits, or a type parameter that stands only for such tuples. */
export function whyNotTupleOf(type: Type, constraint: TupleConstraint, rules: LanguageRules): Reason | null {
  if (!isValid(type.underlying)) return null
  const own = tupleConstraintOf(type)
  const members = specificTypes(type)
  const reasons =
    own !== undefined
      ? [whyNotNarrower(own, constraint, rules)]
      : members.map((member) => whyNotAdmitted(member, constraint, rules))
  const reason = reasons.length === 0 ? because`${type} is not a tuple` : reasons.find((found) => found !== null)
  return reason === undefined ? null : because`${type} does not satisfy ${constraint} (${reason})`
}

function whyNotAdmitted(type: Type, constraint: TupleConstraint, rules: LanguageRules): Reason | null {
  const { underlying } = type
  if (underlying.kind !== 'TupleType') return because`${type} is not a tuple`
  const types = underlying.fields.map((field) => field.type)
  if (constraint.admitsArity(types.length)) return whyNotEach(types, constraint, rules)
  return because`it has ${arityOf(types.length, false)}, want ${arityOf(constraint.components.length, constraint.rest !== null)}`
}

function whyNotNarrower(own: TupleConstraint, wanted: TupleConstraint, rules: LanguageRules): Reason | null {
  const count = own.components.length
  if (!wanted.admitsArity(count) || (own.rest !== null && wanted.rest === null)) {
    return because`it has ${arityOf(count, own.rest !== null)}, want ${arityOf(wanted.components.length, wanted.rest !== null)}`
  }
  return whyNotEach([...own.components, ...(own.rest === null ? [] : [own.rest])].map(representative), wanted, rules)
}

function arityOf(count: number, isLeast: boolean): string {
  return `${isLeast ? 'at least ' : ''}${count} component${count === 1 ? '' : 's'}`
}

/** A type that stands for whatever a component constraint admits. */
function representative({ type, binds }: ComponentConstraint): Type {
  return binds || type.underlying.kind !== 'Interface'
    ? type
    : new TypeParam(new TypeName(`a type constrained by ${type}`, null), type)
}

function whyNotEach(types: readonly Type[], constraint: TupleConstraint, rules: LanguageRules): Reason | null {
  for (const [index, type] of types.entries()) {
    const component = constraint.at(index)
    const reason = component && whyNotComponent(type, component, rules)
    if (reason !== null) return because`component ${String(index + 1)}: ${reason}`
  }
  return null
}

function whyNotComponent(
  type: Type,
  { type: wanted, binds }: ComponentConstraint,
  rules: LanguageRules,
): Reason | null {
  if (binds) return identical(type, wanted) ? null : because`${type} is not ${wanted}`
  return whyNotSatisfied(
    type,
    wanted.underlying.kind === 'Interface' ? wanted : new Interface([], [wanted], true),
    rules,
  )
}
