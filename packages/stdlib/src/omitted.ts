import { basicTypes, type GoObject, type Package, TypeName, Var } from '@gotc/types'
import type { LazyObjects } from '@gotc/types/internal'
import { TYPE_MARK } from './archive'

/**
 * Stand-ins, of the invalid type, for the unexported declarations that the data leaves out. They let the checker say
 * "not exported" and not "undefined", as it would with the sources.
 */
export function omittedObjects(pkg: Package, readEntries: () => string[]): LazyObjects {
  let known: ReadonlySet<string> | undefined
  const entries = (): ReadonlySet<string> => {
    known ??= new Set(readEntries())
    return known
  }
  return {
    names: (): string[] => Array.from(entries(), (entry) => entry.replace(TYPE_MARK, '')),
    load(name: string): GoObject | undefined {
      if (entries().has(name + TYPE_MARK)) return new TypeName(name, basicTypes.invalid, pkg)
      return entries().has(name) ? new Var(name, basicTypes.invalid, 'package', pkg) : undefined
    },
  }
}
