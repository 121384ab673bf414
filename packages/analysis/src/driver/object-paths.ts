import { type Func, type GoObject, type Package, unalias, type Var } from '@gotc/types'

/**
 * Names objects in a way that holds from one process to the next: `Name` for a package-level object, and
 * `Type.member` for a method or field of a package-level type. Other objects have no path.
 */
export class ObjectPaths {
  private readonly fieldPaths = new Map<Package, Map<GoObject, string>>()

  of(object: GoObject): string | undefined {
    if (isPackageLevel(object)) return object.name
    if (object.kind === 'Func') return methodPath(object)
    return object.kind === 'Var' && object.varKind === 'field' ? this.fieldPath(object) : undefined
  }

  /** A field does not know its struct, so the package's types are searched, once. */
  private fieldPath(field: Var): string | undefined {
    if (field.package === null) return undefined
    let paths = this.fieldPaths.get(field.package)
    if (paths === undefined) {
      paths = pathsOfFields(field.package)
      this.fieldPaths.set(field.package, paths)
    }
    return paths.get(field)
  }
}

function isPackageLevel(object: GoObject): boolean {
  return object.package?.scope.lookup(object.name) === object
}

function methodPath(method: Func): string | undefined {
  const { receiver } = method.signature
  if (receiver === null) return undefined
  const type = unalias(receiver.type)
  const base = type.kind === 'Pointer' ? unalias(type.element) : type
  return base.kind === 'Named' && isPackageLevel(base.origin.object) ? `${base.object.name}.${method.name}` : undefined
}

function pathsOfFields(pkg: Package): Map<GoObject, string> {
  const paths = new Map<GoObject, string>()
  for (const { kind, name, type } of pkg.scope) {
    // After `type B A`, the fields are still those of A.
    if (kind !== 'TypeName' || (type.kind !== 'Named' && type.kind !== 'Alias') || type.rhs?.kind !== 'Struct') continue
    for (const field of type.rhs.fields) paths.set(field, `${name}.${field.name}`)
  }
  return paths
}

/** An instantiated method or field shares the facts of its declaration. */
export function originOf(object: GoObject): GoObject {
  return object.kind === 'Func' || object.kind === 'Var' ? object.origin : object
}
