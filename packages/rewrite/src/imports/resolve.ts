// Which of a file's imports are unused, and which packages it lacks.

import type { File, ImportSpec } from '@gotc/syntax'
import { isExported } from '@gotc/types'
import { assumedName, mayImport, pathOf } from '../nodes/paths'
import type { PackageCatalog } from './catalog'
import { sharedElements } from './placement'
import { declaredNames } from './scopes'
import { type Import, type NamedImport, Usage } from './usage'

/** Options of `organizeImports`. `catalog` and `path` are read only if the imports do not look right as they are. */
export interface OrganizeOptions {
  /** Where missing imports are looked for. Without it, none is added. */
  readonly catalog?: PackageCatalog
  /** The import path of the file's package. It decides which `internal` packages are in reach, and which are nearest. */
  readonly path?: string
  /** The other files in its folder. Those of its package tell what is declared, and what is usually imported. */
  readonly siblings?: () => Iterable<File>
  /** The language experiments that are on. */
  readonly experiments?: readonly string[]
}

export interface Resolution {
  readonly imports: readonly NamedImport[]
  readonly unused: ReadonlySet<ImportSpec>
  readonly found: readonly Import[]
}

export function resolveImports(file: File, options: OrganizeOptions): Resolution {
  const usageWith = (packageName: (path: string) => string | undefined): Usage =>
    new Usage(file, { home: undefined, declares: () => false, packageName, lacks: () => false })
  const unusedIn = (usage: Usage, hasUnknownQualifiers: boolean): Set<ImportSpec> =>
    new Set(usage.unusedImports(hasUnknownQualifiers).flatMap(({ name, spec }) => (name === '.' ? [] : spec)))
  let neighbours: File[] | undefined
  const filesOf = (packageName: string): File[] => {
    neighbours ??= [...(options.siblings?.() ?? [])]
    return neighbours.filter(({ name }) => name.name === packageName)
  }
  const own = file.name.name
  const missingIn = (usage: Usage): [string, string[]][] => {
    const missing = usage.missing
      .map((name): [string, string[]] => [name, [...(usage.qualifiers.get(name) ?? [])]])
      .filter(([, members]) => members.every(isExported))
    if (missing.length === 0) return []
    const declared = new Set(filesOf(own).flatMap(declaredNames))
    return missing.filter(([name]) => !declared.has(name))
  }

  // Most files add up with the names that their paths suggest, and then no package need be looked at.
  const guessed = usageWith(() => undefined)
  if (unusedIn(guessed, false).size === 0 && missingIn(guessed).length === 0)
    return { imports: guessed.imports, unused: new Set(), found: [] }

  const { catalog } = options
  const usage = usageWith((path) => catalog?.nameOf(path))
  const missing = missingIn(usage)
  const found = missing.flatMap(([name, members]) => {
    // An external test also sees what the other tests add to its package.
    const tested = own === `${name}_test` ? filesOf(name).flatMap(declaredNames) : []
    const path =
      (members.every((member) => tested.includes(member)) ? options.path : undefined) ??
      importedBySibling(name, members, filesOf(own), catalog) ??
      (catalog && search(name, members, catalog, options.path, own.endsWith('_test')))
    if (path === undefined) return []
    const isPlain = name === assumedName(path) && name === (catalog?.nameOf(path) ?? name)
    return { path, name: isPlain ? undefined : name }
  })
  return { imports: usage.imports, unused: unusedIn(usage, found.length < missing.length), found }
}

function importedBySibling(
  name: string,
  members: readonly string[],
  siblings: readonly File[],
  catalog: PackageCatalog | undefined,
): string | undefined {
  for (const spec of siblings.flatMap(({ imports }) => imports)) {
    const path = pathOf(spec)
    if (path === 'C' || (spec.name ? spec.name.name !== name : !suggests(path, name))) continue
    const actual = catalog?.nameOf(path)
    if ((spec.name?.name ?? actual ?? assumedName(path)) !== name) continue
    if (actual === undefined || members.every((member) => catalog?.exports(path, member))) return path
  }
  return undefined
}

/** The best package with this name and these members, in the first tier that has one. */
function search(
  name: string,
  members: readonly string[],
  catalog: PackageCatalog,
  home: string | undefined,
  isExternalTest: boolean,
): string | undefined {
  for (const tier of catalog.tiers()) {
    const path = [...tier]
      .filter((it) => suggests(it, name) && (it !== home || isExternalTest) && mayImport(home ?? OUTSIDER, it))
      .sort(byFitFor(home ?? OUTSIDER))
      .find((it) => catalog.nameOf(it) === name && members.every((member) => catalog.exports(it, member)))
    if (path !== undefined) return path
  }
  return undefined
}

/** A package that no `internal` folder is open to. */
const OUTSIDER = '.'

/** Only packages whose name is in the last two elements of their path are looked at, give or take case and hyphens. */
function suggests(path: string, name: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '')
  return plain(path.split('/').slice(-2).join('/')).includes(plain(name))
}

/** Among namesakes, the safer one wins: `rand.Read` must not give numbers that can be foreseen. The best is last. */
const PREFERRED = ['math/rand/v2', 'crypto/rand']

function byFitFor(home: string): (a: string, b: string) => number {
  // To share a host is no kinship.
  const kinship = (path: string): number => Math.max(1, sharedElements(home, path))
  return (a, b) =>
    PREFERRED.indexOf(b) - PREFERRED.indexOf(a) || kinship(b) - kinship(a) || a.length - b.length || (a < b ? -1 : 1)
}
