/** Names for objects that hold from one check to the next, and through export data. The README gives their form. */

import { unalias } from '../model/alias'
import type { Func, GoObject } from '../model/objects'
import type { Package } from '../model/package'
import { PathSearch } from './path-search'
import { type Place, stepsFrom } from './steps'

/**
 * Gives the path of an object within its package, such as `Reader`, `Reader.Read` or `Reader.Read/param0`.
 * It remembers what it has learnt of each package, and keeps none alive.
 */
export class ObjectPaths {
  private readonly searches = new WeakMap<Package, PathSearch>()

  /**
   * The path that {@link objectAt} follows from `object.package`. What instantiation made has the path of its origin.
   * `undefined` for what no package-level name leads to: predeclared objects, imports, labels, `init`, blank
   * declarations, and all that a function body declares.
   */
  of(object: GoObject): string | undefined {
    const declared = originOf(object)
    const pkg = declared.package
    if (pkg === null) return undefined
    if (isPackageLevel(declared)) return declared.name
    if (!canBeWithinDeclaration(declared)) return undefined
    return (declared.kind === 'Func' ? methodPath(declared) : undefined) ?? this.searchOf(pkg).pathOf(declared)
  }

  private searchOf(pkg: Package): PathSearch {
    let search = this.searches.get(pkg)
    if (search === undefined) {
      search = new PathSearch(pkg)
      this.searches.set(pkg, search)
    }
    return search
  }
}

/** The object of `pkg` at a path that {@link ObjectPaths} gave, or `undefined` if the package has none there. */
export function objectAt(pkg: Package, path: string): GoObject | undefined {
  const [name, ...steps] = path.split(/(?=[./])/)
  const root = pkg.scope.lookup(name)
  let place: Place | undefined = root && { object: root }
  for (const step of steps) place = place && stepsFrom(place).find(([name]) => name === step)?.[1]
  return place && 'object' in place && place.object.package === pkg ? originOf(place.object) : undefined
}

/** The field, method, parameter or type parameter that `object` was instantiated from, or else itself. */
export function originOf(object: GoObject): GoObject {
  if (object.kind === 'Func' || object.kind === 'Var') return object.origin
  const type = object.kind === 'TypeName' ? object.type : null
  return type?.kind === 'TypeParam' && type.object === object ? type.origin.object : object
}

export function isPackageLevel(object: GoObject): boolean {
  return object.package?.scope.lookup(object.name) === object
}

function canBeWithinDeclaration(object: GoObject): boolean {
  if (object.kind === 'Var') return object.varKind !== 'local' && object.varKind !== 'package'
  return object.kind === 'Func' || (object.kind === 'TypeName' && object.type.kind === 'TypeParam')
}

/** Most methods name their type, which saves the search. */
function methodPath(method: Func): string | undefined {
  const { receiver } = method.signature
  if (receiver === null) return undefined
  const type = unalias(receiver.type)
  const base = type.kind === 'Pointer' ? unalias(type.element) : type
  if (base.kind !== 'Named' || !isPackageLevel(base.object)) return undefined
  const { origin } = base
  const isDeclared =
    origin.rhs?.kind === 'Interface'
      ? origin.rhs.explicitMethods.includes(method)
      : origin.methods[origin.methodIndexOf(method.name, method.package)] === method
  return isDeclared ? `${base.object.name}.${method.name}` : undefined
}
