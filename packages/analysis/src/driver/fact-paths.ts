import type { GoObject, ObjectPaths } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'

/** The path under which facts about `object` leave its package, if it is package-level, a method or a field. */
export function factPath(object: GoObject, paths: ObjectPaths): string | undefined {
  if (isPackageLevel(object)) return object.name
  const isMember = object.kind === 'Func' || (object.kind === 'Var' && object.varKind === 'field')
  return isMember ? paths.of(object) : undefined
}
