import { NONE, type Type } from '../model/type'

/**
 * The types that `type` is written with: elements, fields, parameters, terms and type arguments.
 * An alias is made of what it stands for. The declaration behind a defined type or type parameter does not count.
 */
export function componentTypes(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'Basic':
    case 'TypeParam':
      return NONE
    case 'Alias':
      return [type.actual]
    case 'Named':
      return type.typeArguments
    case 'Array':
    case 'Slice':
    case 'Pointer':
    case 'Chan':
      return [type.element]
    case 'Map':
      return [type.key, type.element]
    case 'Derived':
      return [type.operand]
    case 'TupleConstraint':
      return type.types
    case 'Struct':
    case 'TupleType':
      return type.fields.map((field) => field.type)
    case 'Tuple':
      return type.variables.map((variable) => variable.type)
    case 'Signature':
      return [...type.params, ...type.results].map((variable) => variable.type)
    case 'Interface':
      return [...type.explicitMethods.map((method) => method.type), ...type.embeddeds]
    case 'Union':
      return type.terms.map((term) => term.type)
  }
}

/** `type`, its components, theirs, and so on, each once. */
export function partsOf(type: Type): ReadonlySet<Type> {
  // A set's iterator visits what is added while it runs.
  const parts = new Set([type])
  for (const part of parts) for (const component of componentTypes(part)) parts.add(component)
  return parts
}
