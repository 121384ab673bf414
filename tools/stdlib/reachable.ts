import type { GoObject, Package, Type } from '@gotc/types'
import { componentTypes } from '@gotc/types/internal'

export function isImportable({ path }: Package): boolean {
  return !/(?:^|\/)(?:internal|vendor)(?:\/|$)/.test(path)
}

/** Go goes on checking after "not exported", so the errors that follow a slip such as `fmt.fmt` need the real type. */
function rootsOf({ scope }: Package): GoObject[] {
  return [...scope].filter((object) => object.exported || object.kind === 'TypeName')
}

/** The exported objects and the types of the importable packages, and the name of every type that they lead to. */
export function reachableObjects(packages: readonly Package[]): Set<GoObject> {
  const roots = packages.filter(isImportable).flatMap(rootsOf)
  const objects = new Set(roots)
  // A set's iterator visits what is added while it runs.
  const types = new Set(roots.map(typeOf))
  for (const type of types) {
    if (type.kind === 'Named' || type.kind === 'Alias') objects.add(type.object)
    for (const part of partsOf(type)) types.add(part)
  }
  return objects
}

/** The packages that programs can import, and all that those import. */
export function reachablePackages(packages: readonly Package[]): Package[] {
  const reached = new Set(packages.filter(isImportable))
  for (const pkg of reached) for (const imported of pkg.imports) reached.add(imported)
  return packages.filter((pkg) => reached.has(pkg))
}

function typeOf({ type }: { readonly type: Type }): Type {
  return type
}

function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'Named':
    case 'Alias':
      if (type.origin !== type) return [type.origin, ...type.typeArguments]
      return [type.rhs ?? type, ...type.typeParams, ...(type.kind === 'Named' ? type.methods.map(typeOf) : [])]
    case 'TypeParam':
      return [type.constraint]
    case 'Signature': {
      const variables = [...(type.receiver ? [type.receiver] : []), ...type.params, ...type.results]
      return [...type.typeParams, ...type.receiverTypeParams, ...variables.map(typeOf)]
    }
    default:
      return componentTypes(type)
  }
}
