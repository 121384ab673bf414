// The types that go/types allows and the compiler does not. Nearly every package is cleared by a glance at the types
// that it writes, with no facts recorded.
import type { Type } from '@gotc/types'
import type { Subject } from '../support/subject'
import { compiledUnits } from '../support/units'
import { judgeInterfaces, refersToItself } from './interfaces'
import { CHANNEL_ELEMENT_LIMIT, SizeLimits, VARIABLE_LIMIT } from './limits'
import { judgePrints, mayPrintValues } from './print'
import { SizeJudge } from './sizes'

export function judgeTypes(subject: Subject, written: ReadonlySet<Type>): void {
  if (!subject.isWellTyped) return
  const limits = new SizeLimits(subject.sizes, subject.build.goarch)
  const types = [...written]
  const hasCycle = types.some((type) => type.kind === 'Interface' && refersToItself(type))
  const hasLarge = mayBeTooLarge(types, subject, limits)
  const prints = subject.files.some(mayPrintValues)
  const facts = hasCycle || hasLarge || prints ? subject.facts() : undefined
  if (!facts) return

  if (hasCycle) judgeInterfaces(subject, facts)
  const sizes = new SizeJudge(subject, facts, limits)
  for (const unit of compiledUnits(facts)) {
    if (hasLarge) sizes.judge(unit)
    if (prints) judgePrints(subject, facts, unit)
  }
}

/** Large arrays are common, in buffers and casts, and nearly always harmless. */
function mayBeTooLarge(written: readonly Type[], { pkg }: Subject, limits: SizeLimits): boolean {
  const isLarge = (type: Type): boolean => limits.reaches(type, CHANNEL_ELEMENT_LIMIT)
  const isFaulty = (type: Type): boolean => limits.faultOf(type) !== undefined
  // The type of a variable may be written nowhere, as that of `[...]T{}`.
  const hasHugeVariable = [...pkg.scope].some(
    ({ kind, type }) => kind === 'Var' && limits.reaches(type, VARIABLE_LIMIT),
  )
  const isSuspect = (type: Type): boolean =>
    type.kind === 'Named' ? type.typeArguments.some(isLarge) : type.kind !== 'Struct' && isFaulty(type)
  if (hasHugeVariable || written.some(isSuspect)) return true
  // A large array may also add up in a struct, or be inferred for a channel that the package's generic code writes.
  const hasArray = written.some((type) => type.kind === 'Array' && isLarge(type))
  const hasGenericChannel =
    written.some(({ kind }) => kind === 'TypeParam') && written.some(({ kind }) => kind === 'Chan')
  return hasArray && (hasGenericChannel || written.some(isFaulty))
}
