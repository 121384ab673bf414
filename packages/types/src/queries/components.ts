import type { Var } from '../model/objects'
import type { Type } from '../model/type'

/** Most types have fewer parts than this, and searching those is quicker than building a set. */
const SCAN_LIMIT = 32

/**
 * The types that `type` is written with: elements, fields, parameters, terms and type arguments.
 * An alias is made of what it stands for. The declaration behind a defined type or type parameter does not count.
 */
export function componentTypes(type: Type): readonly Type[] {
  const components: Type[] = []
  addComponents(type, components)
  return components
}

/** `type`, its components, theirs, and so on, each once. */
export function partsOf(type: Type): readonly Type[] {
  const parts = [type]
  let seen: Set<Type> | null = null
  for (let next = 0; next < parts.length; next++) {
    let kept = parts.length
    addComponents(parts[next], parts)
    for (let index = kept; index < parts.length; index++) {
      const part = parts[index]
      if (seen === null && kept > SCAN_LIMIT) seen = new Set(parts.slice(0, kept))
      if (seen === null ? parts.lastIndexOf(part, kept - 1) >= 0 : seen.has(part)) continue
      seen?.add(part)
      parts[kept++] = part
    }
    while (parts.length > kept) parts.pop()
  }
  return parts
}

function addComponents(type: Type, list: Type[]): void {
  switch (type.kind) {
    case 'Alias':
      list.push(type.actual)
      break
    case 'Named':
      for (const argument of type.typeArguments) list.push(argument)
      break
    case 'Array':
    case 'Slice':
    case 'Pointer':
    case 'Chan':
      list.push(type.element)
      break
    case 'Map':
      list.push(type.key, type.element)
      break
    case 'Derived':
      list.push(type.operand)
      break
    case 'TupleConstraint':
      list.push(...type.types)
      break
    case 'Struct':
    case 'TupleType':
      addTypesOf(type.fields, list)
      break
    case 'Tuple':
      addTypesOf(type.variables, list)
      break
    case 'Signature':
      addTypesOf(type.params, list)
      addTypesOf(type.results, list)
      break
    case 'Interface':
      for (const method of type.explicitMethods) list.push(method.type)
      for (const embedded of type.embeddeds) list.push(embedded)
      break
    case 'Union':
      for (const term of type.terms) list.push(term.type)
  }
}

function addTypesOf(variables: readonly Var[], list: Type[]): void {
  for (let index = 0; index < variables.length; index++) list.push(variables[index].type)
}
