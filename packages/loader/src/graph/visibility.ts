import { pathBelow } from '../modules/import-path'

/** An end of an import. */
export interface Party {
  readonly path: string
  readonly standard: boolean
}

/** Why Go forbids `importer` to import `target` under the path `written`, if it does. */
export function visibilityViolation(importer: Party, target: Party, written: string): string | undefined {
  if (/(?:^|\/)vendor\//.test(written)) return `use of vendored package ${written} not allowed`
  // The last `internal` is the strictest: only the tree of its parent may look inside.
  const index = `/${target.path}/`.lastIndexOf('/internal/')
  if (index < 0) return undefined
  const parent = target.path.slice(0, Math.max(index - 1, 0))
  const allowed = pathBelow(parent, importer.path) !== undefined && (importer.standard || !target.standard)
  return allowed ? undefined : `use of internal package ${written} not allowed`
}
