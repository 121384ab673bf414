import type { GoObject, Position } from '@gotc/types'

/** What it takes to find a declaration without its object. */
export interface Address {
  readonly name: string
  /** The import path of its package; `builtin` for what is predeclared. */
  readonly package: string
  /** Its path within the package, or its name at least. */
  readonly path: string
  /** Line directives apply to it only if it came through export data. */
  readonly position: Position | undefined
}

export type PathOf = (object: GoObject) => string | undefined

export function addressOf(object: GoObject, pathOf: PathOf): Address {
  const { name, file, pos } = object
  const position = pos < 0 ? undefined : file?.position(pos, { adjusted: false })
  if (object.package === null) return { name, package: 'builtin', path: predeclaredPath(object), position }
  return { name, package: object.package.path, path: pathOf(object) ?? name, position }
}

function predeclaredPath({ kind, name }: GoObject): string {
  return kind === 'Func' ? `error.${name}` : name
}
