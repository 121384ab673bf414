import type { GoObject, ObjectPaths } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'

/** The path under which facts about `object` leave its package, if it is package-level or a member of a type that is. */
export function factPath(object: GoObject, paths: ObjectPaths): string | undefined {
  if (isPackageLevel(object)) return object.name
  const isMember = object.kind === 'Func' || (object.kind === 'Var' && object.varKind === 'field')
  const path = isMember ? paths.of(object) : undefined
  const owner = path?.match(/^([^./]+)\.[^./]+$/)?.[1]
  return owner !== undefined && object.package?.scope.lookup(owner)?.kind === 'TypeName' ? path : undefined
}
