/** The types of the `tuples` experiment. None of them occurs in Go. */

import { unalias } from './alias'
import { Interface } from './interface'
import { LiteralType } from './literal-type'
import { MemberIndex } from './member-index'
import { Var } from './objects'
import type { Package } from './package'
import type { Type } from './type'
import { typeString } from './type-string'

/** `(int, error)` or `(X, Y int)`. Its components are selected like fields, but their names play no part in its identity. */
export class TupleType extends LiteralType {
  readonly kind = 'TupleType'

  /** @param fields The components. Either all have names, or all have the empty one. */
  constructor(readonly fields: readonly Var[]) {
    super()
  }

  /** @internal A tuple of unnamed components. */
  static of(types: readonly Type[]): TupleType {
    return new TupleType(types.map((type) => new Var('', type, 'field')))
  }

  /** @internal The index of the component that `name` denotes when written in package `from`, or -1. */
  fieldIndex(name: string, from: Package | null): number {
    return MemberIndex.scan(this.fields, name, from)
  }
}

/** What a tuple constraint asks of a component. */
export interface ComponentConstraint {
  /** The constraint, as written. */
  readonly type: Type
  /** Whether a type parameter was written, so that the component must be that very type even if it is an interface. */
  readonly binds: boolean
}

/** `(comparable, any)` or `(K, ...any)`, as the constraint of a type parameter. */
export class TupleConstraint {
  /** Tells the members of `Type` apart. */
  readonly kind = 'TupleConstraint'

  /** @param rest The constraint on any number of further components, if they are admitted. */
  constructor(
    /** The constraints on the components that must be there. */
    readonly components: readonly ComponentConstraint[],
    readonly rest: ComponentConstraint | null,
  ) {}

  /** Within generic code such a tuple is one opaque value, so it allows what `any` does. */
  get underlying(): Interface {
    return OPAQUE
  }

  /** @internal */
  admitsArity(arity: number): boolean {
    return this.rest === null ? arity === this.components.length : arity >= this.components.length
  }

  /** @internal The constraint on the component at `index`, if there can be one. */
  at(index: number): ComponentConstraint | null {
    return index < this.components.length ? this.components[index] : this.rest
  }

  /** @internal The same constraint with `change` applied to its types, or itself if none changes. */
  map(change: (type: Type) => Type): TupleConstraint {
    const changed = ({ type, binds }: ComponentConstraint): ComponentConstraint => ({ type: change(type), binds })
    const result = new TupleConstraint(this.components.map(changed), this.rest && changed(this.rest))
    return result.types.every((type, index) => type === this.types[index]) ? this : result
  }

  /** @internal The types that it is written with, that of the rest last. */
  get types(): Type[] {
    return [...this.components, ...(this.rest === null ? [] : [this.rest])].map(({ type }) => type)
  }

  /** As go/types prints it. */
  toString(): string {
    return typeString(this)
  }
}

const OPAQUE = new Interface()

/** The constraint of `type`, if that is a tuple-constrained type parameter. */
export function tupleConstraintOf(type: Type): TupleConstraint | undefined {
  const actual = unalias(type)
  return actual.kind === 'TypeParam' && actual.constraint.kind === 'TupleConstraint' ? actual.constraint : undefined
}

/** Replaces each parameter or result whose whole type was a tuple-constrained type parameter by the tuple's components. */
export function spreadTuples(declared: readonly Var[], substituted: readonly Var[]): readonly Var[] {
  return declared.some(standsForTuple) ? spread(declared, substituted) : substituted
}

function standsForTuple({ type }: Var): boolean {
  return tupleConstraintOf(type) !== undefined
}

function spread(declared: readonly Var[], substituted: readonly Var[]): Var[] {
  return substituted.flatMap((variable, index) => {
    const { underlying } = variable.type
    if (underlying.kind !== 'TupleType' || !standsForTuple(declared[index])) return variable
    const { name, varKind, package: pkg, file, pos } = variable
    return underlying.fields.map(({ type }) => new Var(name === '' ? '' : '_', type, varKind, pkg, file, pos))
  })
}
