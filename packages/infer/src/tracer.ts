/** Records the steps of inference. It watches through subclasses, so that unification itself knows nothing of tracing. */
import type { Type, TypeParam } from '@gotc/types'
import { typeSetOf } from '@gotc/typesets'
import { Bindings } from './bindings'
import type { Binding, BindingSource, EquationSource, InferenceStep } from './trace'
import { type MatchingMode, Unifier } from './unifier'

export class Tracer {
  readonly steps: InferenceStep[] = []
  readonly bindings: WatchedBindings
  readonly unifier: WatchedUnifier

  constructor(typeParams: readonly TypeParam[], known: readonly (Type | null)[], throughInterfaces: boolean) {
    this.bindings = new WatchedBindings(typeParams, known)
    this.unifier = new WatchedUnifier(this.bindings, throughInterfaces)
    known.forEach((type, index) => {
      if (type !== null) this.bound({ kind: 'written' }, index, type)
    })
  }

  /** Notes an equation that has just been solved, or has failed. */
  solved(source: EquationSource, left: Type, right: Type): void {
    const bindings = this.bindings.changes.splice(0)
    const conflicts = this.unifier.conflicts.splice(0)
    // Constraints are gone through until they tell nothing new, and a repeat that tells nothing is no step.
    const isIdle = bindings.length === 0 && conflicts.length === 0
    if (isIdle && this.steps.some((step) => isFrom(step, source))) return
    this.steps.push({ ...source, left, right, bindings, conflicts })
  }

  /** The same for the method of the constraint of `typeParam` that has the signature `wanted`. */
  solvedMethod(typeParam: TypeParam, found: Type, wanted: Type): void {
    const method = typeSetOf(typeParam.underlying).methods.find(({ type }) => type === wanted)
    if (method !== undefined) this.solved({ kind: 'method', typeParam, method }, found, wanted)
  }

  /** Notes each type that has had others substituted into it. */
  simplified(solved: readonly (Type | null)[]): void {
    solved.forEach((type, index) => {
      const previous = this.bindings.at(index)
      if (type !== null && type !== previous) this.bound({ kind: 'substitution' }, index, type, previous)
    })
  }

  /** Notes that the parameter at `index` has just been given `type` without an equation. */
  bound(source: BindingSource, index: number, type: Type, previous: Type | null = null): void {
    this.bindings.changes.length = 0
    this.steps.push({ ...source, typeParam: this.bindings.typeParams[index], type, previous })
  }
}

function isFrom(step: InferenceStep, source: EquationSource): boolean {
  switch (source.kind) {
    case 'argument':
      return false
    case 'coreType':
      return (step.kind === 'coreType' || step.kind === 'onlyType') && step.typeParam === source.typeParam
    case 'method':
      return step.kind === 'method' && step.typeParam === source.typeParam && step.method === source.method
  }
}

class WatchedBindings extends Bindings {
  readonly changes: Binding[] = []

  override set(index: number, type: Type): void {
    this.changes.push({ typeParam: this.typeParams[index], type, previous: this.at(index) })
    super.set(index, type)
  }

  override join(first: number, second: number): boolean {
    if (this.firstJoinedWith(first) === this.firstJoinedWith(second)) return true
    const [unknown, other] = this.at(first) === null ? [first, second] : [second, first]
    if (!super.join(first, second)) return false
    this.changes.push({ typeParam: this.typeParams[unknown], type: this.typeParams[other], previous: null })
    return true
  }
}

class WatchedUnifier extends Unifier {
  readonly conflicts: [Type, Type][] = []

  override unify(left: Type, right: Type, mode: MatchingMode): boolean {
    const unified = super.unify(left, right, mode)
    if (!unified) this.conflicts.unshift([left, right])
    return unified
  }
}
