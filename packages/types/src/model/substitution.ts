import { basicTypes } from './basic'
import { ArrayType, Chan, MapType, Pointer, Slice, Struct } from './composite'
import type { Context } from './context'
import { derive } from './derived'
import { instanceOf } from './instance'
import { Interface, Term, Union } from './interface'
import { Func, TypeName, Var } from './objects'
import { Signature, Tuple } from './signature'
import { spreadTuples, TupleType } from './tuples'
import type { Type } from './type'
import { TypeParam } from './type-param'

/** Nearly all substitutions end within this many steps, and so never pay for a table. */
const STEPS_WITHOUT_MEMORY = 24

/**
 * Replaces type parameters by types. A type that mentions none of them is returned as it is, never copied.
 * It does not look into defined types, only at their type arguments, so it always ends.
 */
export class Substitution {
  /** Results for the types that branch, so that a part that is shared many times is visited once. */
  private results: Map<Type, Type> | null = null
  private steps = 0

  /** A parameter whose argument is `null` or missing stays as it is. */
  constructor(
    private readonly typeParams: readonly TypeParam[],
    private readonly typeArguments: readonly (Type | null)[],
    private readonly context: Context,
  ) {}

  /** `type` with each of the parameters replaced by its argument. */
  apply(type: Type): Type {
    switch (type.kind) {
      case 'Basic':
        return type
      case 'TypeParam': {
        const index = this.typeParams.indexOf(type)
        return index >= 0 && index < this.typeArguments.length ? (this.typeArguments[index] ?? type) : type
      }
      case 'Named':
      case 'Alias':
        return type.typeArguments.length === 0 ? type : this.applyOnce(type)
      case 'Array':
      case 'Slice':
      case 'Pointer':
      case 'Chan': {
        const element = this.apply(type.element)
        return element === type.element ? type : withElement(type, element)
      }
      default:
        return this.applyOnce(type)
    }
  }

  /** @internal */
  applyToAll(types: readonly Type[]): readonly Type[] {
    return mapIfChanged(types, applyToType, this)
  }

  /** @internal */
  applyToVariables(variables: readonly Var[]): readonly Var[] {
    return mapIfChanged(variables, applyToVariable, this)
  }

  /** @internal Like `applyToVariables`, for the parameters or results of a function. */
  applyToParameters(variables: readonly Var[]): readonly Var[] {
    const substituted = this.applyToVariables(variables)
    return substituted === variables ? variables : spreadTuples(variables, substituted)
  }

  /** @internal The signature with its own type parameters, if any, kept: copies of them where their constraints change. */
  applyToSignature(signature: Signature): Signature {
    for (const { constraint } of signature.typeParams)
      if (this.apply(constraint) !== constraint) return this.applyToGenericMethod(signature)
    const params = this.applyToParameters(signature.params)
    const results = this.applyToParameters(signature.results)
    if (params === signature.params && results === signature.results) return signature
    const result = new Signature(params, results, signature.variadic, signature.typeParams)
    result.receiver = signature.receiver
    return result
  }

  private applyToGenericMethod(signature: Signature): Signature {
    const copies = signature.typeParams.map(copyTypeParam)
    const wider = new Substitution(
      [...signature.typeParams, ...this.typeParams],
      [...copies, ...this.typeArguments],
      this.context,
    )
    for (const copy of copies) copy.constraint = wider.apply(copy.constraint)
    const { params, results, variadic } = signature
    const result = new Signature(wider.applyToParameters(params), wider.applyToParameters(results), variadic, copies)
    result.receiver = signature.receiver
    return result
  }

  private applyOnce(type: Type): Type {
    if (++this.steps <= STEPS_WITHOUT_MEMORY) return this.applyToParts(type)
    this.results ??= new Map()
    let result = this.results.get(type)
    if (result === undefined) {
      result = this.applyToParts(type)
      this.results.set(type, result)
    }
    return result
  }

  private applyToParts(type: Type): Type {
    switch (type.kind) {
      case 'Named':
      case 'Alias': {
        // The wrong number of arguments has been reported.
        if (type.typeArguments.length !== type.typeParams.length) return basicTypes.invalid
        const typeArguments = this.applyToAll(type.typeArguments)
        return typeArguments === type.typeArguments ? type : instanceOf(type.origin, typeArguments, this.context)
      }
      case 'Map': {
        const [key, element] = [this.apply(type.key), this.apply(type.element)]
        return key === type.key && element === type.element ? type : new MapType(key, element)
      }
      case 'Struct': {
        const fields = this.applyToVariables(type.fields)
        return fields === type.fields ? type : new Struct(fields, type.tags)
      }
      case 'TupleType': {
        const fields = this.applyToVariables(type.fields)
        return fields === type.fields ? type : new TupleType(fields)
      }
      case 'TupleConstraint':
        return type.map((component) => this.apply(component))
      case 'Derived': {
        const operand = this.apply(type.operand)
        return operand === type.operand ? type : derive(type.derivation, operand)
      }
      case 'Tuple': {
        const variables = this.applyToVariables(type.variables)
        return variables === type.variables ? type : new Tuple(variables)
      }
      case 'Signature':
        return this.applyToSignature(type)
      case 'Interface':
        return this.applyToInterface(type, null)
      case 'Union': {
        const { terms } = type
        const changed = mapIfChanged(terms, applyToTerm, this)
        return changed === terms ? type : new Union(changed)
      }
      default:
        return this.apply(type)
    }
  }

  /** @internal With an `owner`, the result is always a copy, and its methods are received by that type. */
  applyToInterface(type: Interface, owner: Type | null): Interface {
    const embeddeds = this.applyToAll(type.embeddeds)
    const signatures = type.explicitMethods.map((method) => this.applyToSignature(method.signature))
    const unchanged = type.explicitMethods.every((method, index) => method.signature === signatures[index])
    if (unchanged && embeddeds === type.embeddeds && (owner === null || signatures.length === 0)) return type
    const methods: Func[] = []
    const result = new Interface(methods, embeddeds, type.implicit)
    type.explicitMethods.forEach((method, index) => {
      const receiver = new Var('', owner ?? result, 'receiver', method.package, method.file, method.pos)
      methods.push(copyMethod(method, signatures[index].withReceiver(receiver)))
    })
    return result
  }
}

/** A type parameter like `typeParam`, with the same constraint, that is identical to no other. */
export function copyTypeParam(typeParam: TypeParam): TypeParam {
  const { name, package: pkg, file, pos } = typeParam.object
  const copy = new TypeParam(new TypeName(name, null, pkg, file, pos), typeParam.constraint, typeParam.index)
  copy.origin = typeParam.origin
  return copy
}

export function copyMethod(method: Func, signature: Signature | null): Func {
  const copy = new Func(method.name, signature, method.package, method.file, method.pos)
  copy.origin = method.origin
  return copy
}

function withElement(type: ArrayType | Slice | Pointer | Chan, element: Type): Type {
  switch (type.kind) {
    case 'Array':
      return new ArrayType(element, type.exactLength)
    case 'Slice':
      return new Slice(element)
    case 'Pointer':
      return new Pointer(element)
    case 'Chan':
      return new Chan(type.direction, element)
  }
}

function applyToType(type: Type, substitution: Substitution): Type {
  return substitution.apply(type)
}

function applyToVariable(variable: Var, substitution: Substitution): Var {
  const type = substitution.apply(variable.type)
  return type === variable.type ? variable : variable.withType(type)
}

function applyToTerm(term: Term, substitution: Substitution): Term {
  const type = substitution.apply(term.type)
  return type === term.type ? term : new Term(term.tilde, type)
}

/** Like `map`, but gives `items` itself if no item changes. `change` is no closure, which would be made at each step. */
function mapIfChanged<T>(
  items: readonly T[],
  change: (item: T, by: Substitution) => T,
  by: Substitution,
): readonly T[] {
  let changed: T[] | null = null
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index], by)
    if (item === items[index]) continue
    changed ??= items.slice()
    changed[index] = item
  }
  return changed ?? items
}
