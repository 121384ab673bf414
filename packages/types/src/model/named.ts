/**
 * Defined types and their instances. Everything about one is worked out on first use:
 *
 * - a type from export data runs its loader;
 * - an instance substitutes its type arguments into its origin's right-hand side, and into one method at a time;
 * - the underlying type is found by following right-hand sides to the first that is not itself Named.
 *
 * That is what keeps `type T[P any] struct{ next *T[[]P] }` finite.
 */

import { unalias } from './alias'
import { basicTypes } from './basic'
import type { Context } from './context'
import { expandMethod, expandRightHandSide } from './expansion'
import { MemberIndex } from './member-index'
import type { Func, TypeName } from './objects'
import type { Package } from './package'
import { NONE, type Type, type UnderlyingType } from './type'
import type { TypeParam } from './type-param'
import { typeString } from './type-string'

/** A defined type, or an instance of a generic one. */
export class Named {
  /** Tells the members of `Type` apart. */
  readonly kind = 'Named'
  /** The generic type that this one is an instance of, or else itself. */
  origin: Named = this
  /** Empty unless it is an instance. */
  typeArguments: readonly Type[] = NONE
  /** @internal The context that an instance was made in, and in which it makes the instances that it mentions. */
  context: Context | null = null
  private loader: ((named: Named) => void) | null = null
  private loadsTypeParams = true
  private knownUnderlying: UnderlyingType | null = null
  private knownRhs: Type | null
  private declaredTypeParams: readonly TypeParam[] = NONE
  /** For an instance, the methods expanded so far, by their index in the origin. */
  private readonly ownMethods: Func[] = []
  private methodIndex: MemberIndex | null = null

  /** Becomes the type of `object`, if that has none yet. */
  constructor(
    /** The name that declares it. */
    readonly object: TypeName,
    rhs: Type | null = null,
  ) {
    this.knownRhs = rhs
    object.knownType ??= this
  }

  /** @internal Has `load` set the type parameters and right-hand side, and add the methods, when any of them is first needed. */
  defer(load: (named: Named) => void): void {
    this.loader = load
  }

  /** @internal Like `defer`, for a type that is known to have no type parameters: asking for those does not load it. */
  deferRightHandSide(load: (named: Named) => void): void {
    this.loader = load
    this.loadsTypeParams = false
  }

  private load(): void {
    const { loader } = this
    if (loader === null) return
    this.loader = null
    loader(this)
  }

  /** The type after the name in the declaration; `null` while that is being checked. */
  get rhs(): Type | null {
    if (this.knownRhs !== null) return this.knownRhs
    if (this.context === null) this.load()
    else this.knownRhs = expandRightHandSide(this, this.context)
    return this.knownRhs
  }

  /** An underlying type that has been read already stays as it is. */
  set rhs(type: Type | null) {
    this.knownRhs = type
  }

  /** Invalid if the declarations lead in a circle, and for as long as they are incomplete. */
  get underlying(): UnderlyingType {
    return this.knownUnderlying ?? this.findUnderlying() ?? basicTypes.invalid
  }

  /** @internal Whether the underlying type is known: false while a declaration that it depends on is being checked. */
  get isComplete(): boolean {
    return (this.knownUnderlying ?? this.findUnderlying()) !== null
  }

  private findUnderlying(): UnderlyingType | null {
    const chain: Named[] = []
    let origins: Set<Named> | null = null
    let type: Type = this
    while (type.kind === 'Named' && type.knownUnderlying === null) {
      if (chain.length > 0) origins ??= new Set([this.origin])
      if (origins?.has(type.origin)) return basicTypes.invalid
      origins?.add(type.origin)
      chain.push(type)
      const next: Type | null = type.rhs
      if (next === null || (next.kind === 'Alias' && !next.isComplete)) return null
      type = unalias(next)
    }
    const { underlying } = type
    for (const link of chain) link.knownUnderlying = underlying
    return underlying
  }

  /** The type parameters of the declaration. An instance has those of its origin. */
  get typeParams(): readonly TypeParam[] {
    if (this.origin.loadsTypeParams) this.origin.load()
    return this.origin.declaredTypeParams
  }

  set typeParams(typeParams: readonly TypeParam[]) {
    this.declaredTypeParams = typeParams
  }

  /** The methods declared on the type, in source order. Those of an interface belong to its underlying type. */
  get methods(): readonly Func[] {
    if (this.context !== null) return this.origin.methods.map((_, index) => this.methodAt(index))
    this.load()
    return this.ownMethods
  }

  /** @internal `methods[index]`, without expanding the other methods of an instance. */
  methodAt(index: number): Func {
    if (this.context === null) return this.methods[index]
    this.ownMethods[index] ??= expandMethod(this, this.origin.methods[index], this.context)
    return this.ownMethods[index]
  }

  /** @internal The index of the method that `name` denotes when written in package `from`, or -1. */
  methodIndexOf(name: string, from: Package | null): number {
    const { origin } = this
    const { methods } = origin
    if (!MemberIndex.repays(methods)) return MemberIndex.scan(methods, name, from)
    origin.methodIndex ??= new MemberIndex()
    return origin.methodIndex.find(methods, name, from)
  }

  /** Adds a method to a type that is not an instance. */
  addMethod(method: Func): void {
    if (this.context !== null) throw new TypeError(`cannot add a method to the instance ${this}`)
    this.ownMethods.push(method)
  }

  /** As go/types prints it. */
  toString(): string {
    return typeString(this)
  }
}
