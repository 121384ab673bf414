/** The types of the `complexparams` experiment. None of them occurs in Go. */

import { unalias } from './alias'
import { type Basic, BasicKind, basicTypes } from './basic'
import { Interface, Term, Union } from './interface'
import type { Type } from './type'
import type { TypeParam } from './type-param'
import { typeString } from './type-string'

/** `FloatOf` gives the type of a complex type's parts, and `ComplexOf` the complex type with parts of a float type. */
export type Derivation = 'FloatOf' | 'ComplexOf'

/** A type that follows from a type parameter, and acts as one whose type set is the image of its operand's. */
export class Derived {
  /** Tells the members of `Type` apart. */
  readonly kind = 'Derived'
  /** Both sizes are in the image, since an image of one type is that type and no derived one. */
  readonly constraint: Interface

  constructor(
    /** Which type follows from the operand. */
    readonly derivation: Derivation,
    /** The type that it follows from. */
    readonly operand: TypeParam | Derived,
  ) {
    this.constraint = new Interface([], [new Union(imageOf(derivation).map((type) => new Term(false, type)))], true)
  }

  /** The interface of its constraint. */
  get underlying(): Interface {
    return this.constraint
  }

  /** As go/types prints it. */
  toString(): string {
    return typeString(this)
  }
}

function imageOf(derivation: Derivation): [small: Basic, large: Basic] {
  return derivation === 'FloatOf'
    ? [basicTypes.float32, basicTypes.float64]
    : [basicTypes.complex64, basicTypes.complex128]
}

/** The derivation of any type: a basic type once the operand is known, and invalid if it is outside the domain. */
export function derive(derivation: Derivation, operand: Type): Type {
  const actual = unalias(operand)
  if (actual.kind === 'TypeParam' || actual.kind === 'Derived') return new Derived(derivation, actual)
  const domain =
    derivation === 'FloatOf' ? [BasicKind.Complex64, BasicKind.Complex128] : [BasicKind.Float32, BasicKind.Float64]
  const index = actual.underlying.kind === 'Basic' ? domain.indexOf(actual.underlying.basicKind) : -1
  return index < 0 ? basicTypes.invalid : imageOf(derivation)[index]
}
