/** Type unification, as the spec's appendix gives it: makes two types match by finding types for their bound parameters. */
import { type ActualType, type Func, type Interface, isTypeParam, type Type, unalias, type Var } from '@gotc/types'
import { denotes } from '@gotc/types/internal'
import { coreType, identical, lookupFieldOrMethod, typeSetOf } from '@gotc/typesets'
import type { Bindings } from './bindings'

/**
 * How closely two types must match.
 * - `exact`: identical once the parameters are substituted.
 * - `loose`: at any depth, a defined type also matches a literal of its underlying type.
 * - `assignable`: loose at the top, and exact for element types.
 */
export type MatchingMode = 'exact' | 'loose' | 'assignable'

/** Bindings can make a type refer to itself, so once it has descended through this many, unification binds nothing more. */
const MAX_BINDING_DEPTH = 50

/** Nearly all inferences end within this many steps, and so never pay for a table. */
const STEPS_WITHOUT_MEMORY = 1000

/** Whether an interface matches a type by their methods, as it has since Go 1.21. */
export function matchesThroughInterfaces(minorVersion: number | undefined): boolean {
  return minorVersion === undefined || minorVersion >= 21
}

export class Unifier {
  private bindingDepth = 0
  private steps = 0
  /** The modes in which pairs have matched, so that a part that is shared many times is unified once. */
  private matched: Map<Type, Map<Type, MatchingMode[]>> | null = null
  /** The pairs of interfaces being unified. A pair that comes up again within itself is taken to match. */
  private readonly openInterfaces: [Interface, Interface][] = []

  constructor(
    private readonly bindings: Bindings,
    private readonly throughInterfaces: boolean,
  ) {}

  unify(left: Type, right: Type, mode: MatchingMode): boolean {
    const x = unalias(left)
    const y = unalias(right)
    if (x === y) return true
    if (++this.steps <= STEPS_WITHOUT_MEMORY || x.kind === 'TypeParam' || y.kind === 'TypeParam')
      return this.unifyAnew(left, right, mode)
    const modes = this.modesMatched(x, y)
    if (modes.includes(mode)) return true
    const unified = this.unifyAnew(left, right, mode)
    if (unified) modes.push(mode)
    return unified
  }

  private modesMatched(x: Type, y: Type): MatchingMode[] {
    this.matched ??= new Map()
    const partners = this.matched.get(x) ?? new Map<Type, MatchingMode[]>()
    const modes = partners.get(y) ?? []
    this.matched.set(x, partners.set(y, modes))
    return modes
  }

  private unifyAnew(left: Type, right: Type, mode: MatchingMode): boolean {
    const x = unalias(left)
    const y = unalias(right)
    const { bindings } = this
    const boundX = bindings.indexOf(x)
    const boundY = bindings.indexOf(y)
    if (boundX >= 0 && boundY >= 0)
      return bindings.join(boundX, boundY) || this.unifyKnown(boundX, bindings.at(boundY) ?? y, mode)
    if (boundX >= 0) return this.unifyParameter(boundX, right, mode)
    if (boundY >= 0) return this.unifyParameter(boundY, left, mode)

    if (mode !== 'exact') {
      if (y.kind === 'Named' && this.matchesUnderlying(x)) return this.unify(x, y.underlying, mode)
      if (x.kind === 'Named' && this.matchesUnderlying(y)) return this.unify(y, x.underlying, mode)
      const [interfaceX, interfaceY] = this.throughInterfaces ? [asInterface(x), asInterface(y)] : [null, null]
      if (interfaceX && interfaceY) return this.unifyInterfaces(interfaceX, interfaceY, true)
      if (interfaceX) return this.unifyMethods(interfaceX, y)
      if (interfaceY) return this.unifyMethods(interfaceY, x)
    }

    // A parameter of some enclosing function matches what all the types in its type set match.
    if (x.kind === 'Derived' || y.kind === 'Derived') return identical(x, y)
    if (y.kind === 'TypeParam') return this.unifyCoreType(y, left)
    if (x.kind === 'TypeParam') return this.unifyCoreType(x, right)
    return this.unifyStructure(x, y, mode)
  }

  /** Whether `type` is a literal that a defined type matches loosely through its underlying type. */
  private matchesUnderlying(type: ActualType): boolean {
    return type.kind !== 'Named' && type.kind !== 'TypeParam' && !(this.throughInterfaces && type.kind === 'Interface')
  }

  private unifyKnown(index: number, type: Type, mode: MatchingMode): boolean {
    const known = this.bindings.at(index)
    return known !== null && this.descend(known, type, mode)
  }

  private unifyCoreType(typeParam: Type, type: Type): boolean {
    const core = coreType(typeParam)
    return core !== undefined && this.descend(core, type, 'assignable')
  }

  private descend(x: Type, y: Type, mode: MatchingMode): boolean {
    const unified = this.bindingDepth++ < MAX_BINDING_DEPTH ? this.unify(x, y, mode) : identical(x, y)
    this.bindingDepth--
    return unified
  }

  /** Of two types that both fit a parameter, the more specific one wins, so that the order of arguments does not matter. */
  private unifyParameter(index: number, type: Type, mode: MatchingMode): boolean {
    const known = this.bindings.at(index)
    if (known === null) {
      this.bindings.set(index, type)
      return true
    }
    if (!this.descend(known, type, mode)) return false

    const [knownIsDefined, isDefined] = [unalias(known).kind === 'Named', unalias(type).kind === 'Named']
    const [knownInterface, newInterface] = [asInterface(known), asInterface(type)]
    if (knownInterface && newInterface) {
      if (knownIsDefined && isDefined) return identical(known, type)
      if (typeSetOf(knownInterface).methods.length !== typeSetOf(newInterface).methods.length) return false
    } else if (knownInterface || newInterface) return false

    const { underlying } = type
    const isDirected = underlying.kind === 'Chan' && underlying.direction !== 'both'
    if (mode !== 'exact' && !knownIsDefined && (isDefined || isDirected)) this.bindings.set(index, type)
    return true
  }

  /** With `allowSubset`, either may have methods that the other lacks, but not both. */
  private unifyInterfaces(x: Interface, y: Interface, allowSubset: boolean): boolean {
    const [setX, setY] = [typeSetOf(x), typeSetOf(y)]
    if (setX.requiresComparable !== setY.requiresComparable || !setX.terms.equals(setY.terms)) return false
    if (!allowSubset && setX.methods.length !== setY.methods.length) return false
    if (this.openInterfaces.some(([a, b]) => (a === x && b === y) || (a === y && b === x))) return true

    const [smaller, larger] = setX.methods.length > setY.methods.length ? [setY, setX] : [setX, setY]
    this.openInterfaces.push([x, y])
    const unified = smaller.methods.every((method) => {
      const index = larger.methodIndexOf(method.name, method.package)
      return index >= 0 && this.unifyMethod(method, larger.methods[index])
    })
    this.openInterfaces.pop()
    return unified
  }

  private unifyMethods(wanted: Interface, type: Type): boolean {
    return typeSetOf(wanted).methods.every((method) => {
      const { object } = lookupFieldOrMethod(type, false, method.package, method.name)
      return object?.kind === 'Func' && this.unifyMethod(method, object)
    })
  }

  private unifyMethod(wanted: Func, found: Func): boolean {
    return found.signature.typeParams.length === 0 && this.descend(wanted.type, found.type, 'exact')
  }

  private unifyStructure(x: ActualType, y: ActualType, mode: MatchingMode): boolean {
    const inner = mode === 'assignable' ? 'exact' : mode
    switch (x.kind) {
      case 'Basic':
        return y.kind === 'Basic' && x.basicKind === y.basicKind
      case 'Array':
        return (
          y.kind === 'Array' &&
          (x.length < 0 || y.length < 0 || x.exactLength === y.exactLength) &&
          this.unify(x.element, y.element, inner)
        )
      case 'Slice':
      case 'Pointer':
        return y.kind === x.kind && this.unify(x.element, y.element, inner)
      case 'Map':
        return y.kind === 'Map' && this.unify(x.key, y.key, inner) && this.unify(x.element, y.element, inner)
      case 'Chan':
        return (
          y.kind === 'Chan' &&
          (mode !== 'exact' || x.direction === y.direction) &&
          this.unify(x.element, y.element, inner)
        )
      case 'Struct':
        return (
          y.kind === 'Struct' &&
          x.fields.length === y.fields.length &&
          x.fields.every((field, index) => {
            const other = y.fields[index]
            const sameField =
              field.embedded === other.embedded &&
              x.tag(index) === y.tag(index) &&
              denotes(field.name, field.package, other)
            return sameField && this.unify(field.type, other.type, inner)
          })
        )
      case 'Tuple':
        return y.kind === 'Tuple' && this.unifyVariables(x.variables, y.variables, mode)
      case 'TupleType':
        return y.kind === 'TupleType' && this.unifyVariables(x.fields, y.fields, inner)
      case 'Signature':
        return (
          y.kind === 'Signature' &&
          x.variadic === y.variadic &&
          this.unifyVariables(x.params, y.params, inner) &&
          this.unifyVariables(x.results, y.results, inner)
        )
      case 'Interface':
        return y.kind === 'Interface' && this.unifyInterfaces(x, y, false)
      case 'Named':
        // The arguments come first even if the origins differ: what they reveal makes for a better error.
        return (
          y.kind === 'Named' &&
          x.typeArguments.length === y.typeArguments.length &&
          x.typeArguments.every((argument, index) => this.unify(argument, y.typeArguments[index], mode)) &&
          x.origin === y.origin
        )
      case 'TypeParam':
      case 'Derived':
      case 'TupleConstraint':
      case 'Union':
        return false
    }
  }

  private unifyVariables(x: readonly Var[], y: readonly Var[], mode: MatchingMode): boolean {
    return x.length === y.length && x.every((variable, index) => this.unify(variable.type, y[index].type, mode))
  }
}

function asInterface(type: Type): Interface | null {
  const { underlying } = type
  return underlying.kind === 'Interface' && !isTypeParam(type) ? underlying : null
}
