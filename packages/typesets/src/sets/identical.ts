import {
  type ActualType,
  Context,
  type Interface,
  isValid,
  type Signature,
  type Struct,
  Substitution,
  type Type,
  unalias,
  type Var,
} from '@gotc/types'
import { denotes, isUnknownBasic } from '@gotc/types/internal'
import { termsOfUnion, typeSetOf } from './type-set'

/** Differences that a comparison may overlook. */
export interface IdentityOptions {
  /** Struct tags, as conversions do. */
  readonly ignoreTags?: boolean
  /** An invalid type matches any type, so that one error does not cause another. */
  readonly ignoreInvalid?: boolean
  /** An unknown type matches any type, as it does in assignments and conversions. Otherwise it matches only itself. */
  readonly ignoreUnknown?: boolean
}

const STRICT: IdentityOptions = { ignoreTags: false, ignoreInvalid: false, ignoreUnknown: false }
const TRUSTING: IdentityOptions = { ignoreTags: false, ignoreInvalid: false, ignoreUnknown: true }

/** Whether `x` and `y` are the same type. Receivers of signatures play no part. */
export function identical(x: Type, y: Type, options: IdentityOptions = STRICT): boolean {
  if (x === y) return true
  const left = unalias(x)
  const right = unalias(y)
  if (left === right) return true
  if (options === STRICT || (options === TRUSTING && !isUnknownBasic(left) && !isUnknownBasic(right))) {
    if (left.kind !== right.kind) return false
    if (left.kind === 'Basic') return right.kind === 'Basic' && left.basicKind === right.basicKind
    if (left.kind === 'Named' && left.origin === left) return false
  }
  return new Comparison(options).run(left, right)
}

/** Whether `x` and `y` are the same type, or would be if their unknown parts turned out so. */
export function mayBeIdentical(x: Type, y: Type): boolean {
  return identical(x, y, TRUSTING)
}

/** Nearly all comparisons end within this many steps, and so never pay for a table. */
const STEPS_WITHOUT_MEMORY = 32

/** Aliases can nest a type as deeply as there are declarations. Parts below this depth wait until the stack has unwound. */
const MAX_RECURSION = 100

const NO_ASSUMPTIONS: readonly never[] = []

class Comparison {
  private steps = 0
  private depth = 0
  private postponed: [ActualType, ActualType][] | null = null
  /**
   * Pairs that are being compared or have been. Meeting one again proves nothing new: if it differs, the whole
   * comparison fails where it was first met. This ends recursion through interfaces and keeps shared parts linear.
   */
  private met: Map<Type, Set<Type>> | null = null

  /** @param assumed The interfaces whose terms the comparisons around this one are matching. */
  constructor(
    private readonly options: IdentityOptions,
    private readonly assumed: readonly (readonly [Interface, Interface])[] = NO_ASSUMPTIONS,
  ) {}

  run(left: Type, right: Type): boolean {
    if (!this.types(left, right)) return false
    for (let pair = this.postponed?.pop(); pair !== undefined; pair = this.postponed?.pop())
      if (!this.branches(pair[0], pair[1])) return false
    return true
  }

  private types(left: Type, right: Type): boolean {
    let x = unalias(left)
    let y = unalias(right)
    for (;;) {
      if (x === y) return true
      if (this.options.ignoreInvalid && !(isValid(x) && isValid(y))) return true
      // A type that is defined by an unknown one is known to differ from all others.
      if (this.options.ignoreUnknown && (isUnknownBasic(x) || isUnknownBasic(y))) return true
      if (++this.steps > STEPS_WITHOUT_MEMORY && this.meet(x, y)) return true
      if (!('element' in x && 'element' in y)) return this.descend(x, y)
      if (x.kind !== y.kind) return false
      if (x.kind === 'Map' && y.kind === 'Map' && !this.types(x.key, y.key)) return false
      if (x.kind === 'Chan' && y.kind === 'Chan' && x.direction !== y.direction) return false
      // A negative length is unknown, or an error that has been reported.
      if (x.kind === 'Array' && y.kind === 'Array' && x.length >= 0 && y.length >= 0 && x.exactLength !== y.exactLength)
        return false
      x = unalias(x.element)
      y = unalias(y.element)
    }
  }

  private descend(x: ActualType, y: ActualType): boolean {
    if (this.depth >= MAX_RECURSION) {
      this.postponed ??= []
      this.postponed.push([x, y])
      return true
    }
    this.depth++
    const same = this.branches(x, y)
    this.depth--
    return same
  }

  /** Records the pair, and tells whether it was known. */
  private meet(x: Type, y: Type): boolean {
    this.met ??= new Map()
    const partners = this.met.get(x)
    if (partners?.has(y)) return true
    this.met.set(x, partners?.add(y) ?? new Set([y]))
    return false
  }

  private branches(x: ActualType, y: ActualType): boolean {
    switch (x.kind) {
      case 'Basic':
        return y.kind === 'Basic' && x.basicKind === y.basicKind
      case 'Named':
        return (
          y.kind === 'Named' &&
          x.origin === y.origin &&
          x.typeArguments.length === y.typeArguments.length &&
          x.typeArguments.every((argument, index) => this.typeArguments(argument, y.typeArguments[index]))
        )
      case 'Struct':
        return y.kind === 'Struct' && this.structs(x, y)
      case 'Tuple':
        return y.kind === 'Tuple' && this.variables(x.variables, y.variables)
      case 'TupleType':
        return y.kind === 'TupleType' && this.variables(x.fields, y.fields)
      case 'TupleConstraint':
        return (
          y.kind === 'TupleConstraint' &&
          x.components.length === y.components.length &&
          x.types.length === y.types.length &&
          x.types.every((type, index) => this.types(type, y.types[index]))
        )
      case 'Derived':
        return y.kind === 'Derived' && x.derivation === y.derivation && this.types(x.operand, y.operand)
      case 'Signature':
        return y.kind === 'Signature' && this.signatures(x, y)
      case 'Interface':
        return y.kind === 'Interface' && this.interfaces(x, y)
      case 'Union': {
        const [left, right] = [termsOfUnion(x), y.kind === 'Union' ? termsOfUnion(y) : null]
        return left !== null && right !== null && left.equals(right)
      }
      default:
        return false
    }
  }

  /** Only unknown types are overlooked inside type arguments: instances that differ there are different types. */
  private typeArguments(x: Type, y: Type): boolean {
    const { options } = this
    if (options === STRICT || options === TRUSTING) return this.types(x, y)
    return identical(x, y, options.ignoreUnknown ? TRUSTING : STRICT)
  }

  private variables(x: readonly Var[], y: readonly Var[]): boolean {
    if (x.length !== y.length) return false
    for (let index = 0; index < x.length; index++) if (!this.types(x[index].type, y[index].type)) return false
    return true
  }

  private structs(x: Struct, y: Struct): boolean {
    return (
      x.fields.length === y.fields.length &&
      x.fields.every((field, index) => {
        const other = y.fields[index]
        return (
          field.embedded === other.embedded &&
          denotes(field.name, field.package, other) &&
          (this.options.ignoreTags || x.tag(index) === y.tag(index)) &&
          this.types(field.type, other.type)
        )
      })
    )
  }

  private signatures(x: Signature, y: Signature): boolean {
    if (x.variadic !== y.variadic || x.typeParams.length !== y.typeParams.length) return false
    if (x.typeParams.length === 0) return this.variables(x.params, y.params) && this.variables(x.results, y.results)
    const renaming = new Substitution(y.typeParams, x.typeParams, new Context())
    return (
      x.typeParams.every(({ constraint }, index) =>
        this.types(constraint, renaming.apply(y.typeParams[index].constraint)),
      ) &&
      this.variables(x.params, renaming.applyToVariables(y.params)) &&
      this.variables(x.results, renaming.applyToVariables(y.results))
    )
  }

  private interfaces(x: Interface, y: Interface): boolean {
    const [left, right] = [typeSetOf(x), typeSetOf(y)]
    if (this.options.ignoreUnknown && (left.isPartial || right.isPartial)) return true
    return (
      left.requiresComparable === right.requiresComparable &&
      left.methods.length === right.methods.length &&
      this.terms(x, y) &&
      left.methods.every((method, index) => {
        const other = right.methods[index]
        return denotes(method.name, method.package, other) && this.types(method.type, other.type)
      })
    )
  }

  /** A term may fail to match without the whole failing, so each try is a comparison of its own. A term can lead back here. */
  private terms(x: Interface, y: Interface): boolean {
    const [left, right] = [typeSetOf(x).terms, typeSetOf(y).terms]
    if (left === right || this.assumed.some((pair) => pair.includes(x) && pair.includes(y))) return true
    const assumed = [...this.assumed, [x, y] as const]
    return left.equals(right, (first, second) => new Comparison(STRICT, assumed).run(first, second))
  }
}
