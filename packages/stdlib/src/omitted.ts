import { basicTypes, type GoObject, type Package, Var } from '@gotc/types'
import type { LazyObjects } from '@gotc/types/internal'

/**
 * Stand-ins, of the invalid type, for the unexported functions, variables and constants that the data leaves out. They
 * let the checker say "not exported" and not "undefined", as it would with the sources.
 */
export function omittedObjects(pkg: Package, readNames: () => string[]): LazyObjects {
  let known: ReadonlySet<string> | undefined
  const names = (): ReadonlySet<string> => {
    known ??= new Set(readNames())
    return known
  }
  return {
    names,
    load: (name): GoObject | undefined =>
      names().has(name) ? new Var(name, basicTypes.invalid, 'package', pkg) : undefined,
  }
}
