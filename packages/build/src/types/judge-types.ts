// The types that go/types allows and the compiler does not. Nearly every package is cleared by a glance at the types
// that it writes, with no facts recorded.
import type { Type } from '@gotc/types'
import type { Subject } from '../support/subject'
import { compiledUnits } from '../support/units'
import { judgeInterfaces, refersToItself } from './interfaces'
import { CHANNEL_ELEMENT_LIMIT, SizeLimits } from './limits'
import { judgePrints, mayPrintValues } from './print'
import { SizeJudge } from './sizes'

export function judgeTypes(subject: Subject, written: ReadonlySet<Type>): void {
  if (!subject.isWellTyped) return
  const limits = new SizeLimits(subject.sizes, subject.build.goarch)
  // That of `[...]T{}` is written nowhere.
  const inferred = [...subject.pkg.scope].flatMap(({ kind, type }) => (kind === 'Var' ? type : []))
  const types = [...written, ...inferred]
  const hasCycle = types.some((type) => type.kind === 'Interface' && refersToItself(type))
  const hasLarge = types.some((type) => mayBeTooLarge(type, limits))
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

/** An array or a type argument may end up in a channel that generic code writes. */
function mayBeTooLarge(type: Type, limits: SizeLimits): boolean {
  const isLarge = (part: Type): boolean => limits.reaches(part, CHANNEL_ELEMENT_LIMIT)
  if (type.kind === 'Named') return type.typeArguments.some(isLarge)
  return type.kind === 'Array' ? isLarge(type) : type.kind !== 'Struct' && limits.faultOf(type) !== undefined
}
