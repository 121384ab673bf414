import type { Importer, Package } from '@gotc/types'

/** The packages that a file could import. */
export interface PackageCatalog {
  /** Their import paths, in tiers. A later tier is asked for only if no earlier one has what is missing. */
  tiers(): Iterable<Iterable<string>>
  /** The name in a package's clause, or `undefined` if the package is not at hand. */
  nameOf(path: string): string | undefined
  /** Whether a package declares an exported name. */
  exports(path: string, name: string): boolean
}

/** The catalog of some paths that an importer has, such as `catalogOf(stdlibPackages(), stdlibImporter())`. */
export function catalogOf(paths: readonly string[], importer: Importer): PackageCatalog {
  const packageOf = (path: string): Package | undefined => {
    const found = importer.import(path)
    return 'scope' in found ? found : undefined
  }
  return {
    tiers: () => [paths],
    nameOf: (path) => packageOf(path)?.name,
    exports: (path, name) => packageOf(path)?.scope.lookup(name)?.exported === true,
  }
}
