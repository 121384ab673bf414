import { type Basic, BasicInfo, BasicKind, basicTypes, isInterface, isValid, type Type, unalias } from '@gotc/types'
import { asTypeParam, isNamedType } from '@gotc/types/internal'
import { andBecause, because, NO_REASON, type Reason } from '../reason'
import { mayBeIdentical } from '../sets/identical'
import { allBasic, everyUnderlying, hasNil, specificTerms } from '../sets/specific-types'
import { typeSetOf } from '../sets/type-set'
import { implementsInterface, whyNotImplemented } from './implements'
import { isPointerToInterface } from './missing-method'

/** Why an assignment is not allowed. */
export interface AssignmentFailure {
  /** The rule that came closest to allowing it. */
  readonly rule: 'interface' | 'channel' | 'none'
  /** Why that rule does not apply. */
  readonly reason: Reason
}

const INCOMPATIBLE: AssignmentFailure = { rule: 'none', reason: NO_REASON }

/** Whether a value of type `source` can be assigned to a variable of type `target`. */
export function assignable(source: Type, target: Type): boolean {
  return whyNotAssignable(source, target) === null
}

/** `null` if `source` is assignable to `target`. An untyped constant is judged by its kind, as its value is not known here. */
export function whyNotAssignable(sourceType: Type, targetType: Type): AssignmentFailure | null {
  if (sourceType === targetType) return null
  const source = unalias(sourceType)
  const target = unalias(targetType)
  if (source === basicTypes.unknownC && isInterface(target)) return whyNotInInterface(source, target)
  if (!isValid(source) || !isValid(target) || mayBeIdentical(source, target)) return null
  if (source.kind === 'Basic' && source.info & BasicInfo.Untyped)
    return acceptsUntyped(target, source) ? null : INCOMPATIBLE

  const from = source.underlying
  const to = target.underlying
  // It may be an interface that every type implements.
  if (to === basicTypes.unknown) return null
  const fromParam = asTypeParam(source)
  const toParam = asTypeParam(target)
  const bothNamed = isNamedType(source) && isNamedType(target)
  if (!bothNamed && !fromParam && !toParam && mayBeIdentical(from, to)) return null

  if ((to.kind === 'Interface' && !toParam) || isPointerToInterface(to)) {
    const failure = whyNotInInterface(source, target)
    if (failure === null || !fromParam) return failure
  }
  if (from.kind === 'Interface' && !fromParam && implementsInterface(target, source)) {
    return { rule: 'none', reason: because`need type assertion` }
  }
  if (
    from.kind === 'Chan' &&
    from.direction === 'both' &&
    to.kind === 'Chan' &&
    mayBeIdentical(from.element, to.element)
  ) {
    return bothNamed ? { rule: 'channel', reason: NO_REASON } : null
  }

  return fromParam || toParam ? whyNotForSpecificTypes(sourceType, targetType) : INCOMPATIBLE
}

function whyNotInInterface(source: Type, target: Type): AssignmentFailure | null {
  const reason = whyNotImplemented(source, target)
  return reason && { rule: 'interface', reason }
}

function whyNotForSpecificTypes(sourceType: Type, targetType: Type): AssignmentFailure | null {
  const [source, target] = [unalias(sourceType), unalias(targetType)]
  const [fromParam, toParam] = [asTypeParam(source), asTypeParam(target)]
  if (toParam && !isNamedType(source)) {
    return firstFailure(
      specificTerms(toParam).map(({ type }) => [
        sourceType,
        type,
        because`cannot assign ${sourceType} to ${type} (in ${target})`,
      ]),
    )
  }
  if (fromParam && !isNamedType(target)) {
    return firstFailure(
      specificTerms(fromParam).map(({ type }) => [
        type,
        target,
        because`cannot assign ${type} (in ${source}) to ${targetType}`,
      ]),
    )
  }
  return INCOMPATIBLE
}

/** A type parameter takes part in an assignment if it has specific types and each of them does. */
function firstFailure(attempts: [source: Type, target: Type, context: Reason][]): AssignmentFailure | null {
  for (const [source, target, context] of attempts) {
    const failure = whyNotAssignable(source, target)
    if (failure !== null) return { rule: failure.rule, reason: andBecause(context, failure.reason) }
  }
  return attempts.length > 0 ? null : INCOMPATIBLE
}

function acceptsUntyped(target: Type, untyped: Basic): boolean {
  if (untyped.basicKind === BasicKind.UntypedNil) return hasNil(target)
  const family = untyped.info & BasicInfo.Numeric ? BasicInfo.Numeric : untyped.info & BasicInfo.Constant
  return everyUnderlying(target, (underlying) =>
    underlying.kind === 'Interface' ? typeSetOf(underlying).isAll : allBasic(underlying, family),
  )
}
