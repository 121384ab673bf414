import type { Catalog } from '../catalog/catalog'
import { DOCUMENTATION } from '../catalog/package-sources'
import { isHidden } from '../constraints/file-name'
import type { Location } from '../modules/dependencies'
import { joinPath, pathBelow } from '../modules/import-path'
import { hasModFile } from '../modules/module-tree'

/** Chooses among import paths. */
export interface PathFilter {
  matches(path: string): boolean
  mayMatchBelow(path: string): boolean
}

/**
 * The packages at and below `start` that `filter` matches. The walk leaves out hidden and testdata directories, other
 * modules, what go.mod ignores, and what is excluded. It follows no symbolic link, so it cannot loop.
 *
 * @param ignores The `ignore` directives of the module.
 * @param onModule Is told the root of each other module at which the walk turns back.
 */
export function walk(
  catalog: Catalog,
  start: Location,
  filter: PathFilter,
  ignores: readonly string[] = [],
  onModule?: (dir: string) => void,
): Location[] {
  const { reader, settings } = catalog
  const excludes = !settings.isExcluded(start.dir)
  const found: Location[] = []
  const pending = [start]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { path, dir, module } = next
    if (!filter.mayMatchBelow(path) || isIgnored(next, ignores) || (excludes && settings.isExcluded(dir))) continue
    if (!reader.canList(dir)) continue
    if (next !== start && hasModFile(reader, dir)) {
      onModule?.(dir)
      continue
    }
    if (filter.matches(path) && isPackage(catalog, next)) found.push(next)
    for (const { name, kind } of reader.list(dir).toReversed()) {
      if (kind !== 'directory' || isHidden(name) || name === 'testdata') continue
      pending.push({ path: joinPath(path, name), dir: reader.paths.join(dir, name), module })
    }
  }
  return found
}

function isPackage(catalog: Catalog, { path, dir, module }: Location): boolean {
  // GOROOT's `builtin` is only documentation, and does not compile.
  if (module === undefined && (path === '' || path === 'builtin')) return false
  catalog.encountered.matched.add(dir)
  const sources = catalog.sourcesIn(dir)
  return sources.exists && sources.main.name !== DOCUMENTATION
}

/** `ignore ./a/b` is that directory of the module, and `ignore a/b` is any that ends so. */
function isIgnored({ path, module }: Location, ignores: readonly string[]): boolean {
  if (module === undefined || ignores.length === 0) return false
  const relative = `/${pathBelow(module.path, path)}/`
  return ignores.some((ignore) => {
    const elements = `/${ignore.replace(/^\.?\/|\/$/g, '')}/`
    return ignore.startsWith('./') ? relative.startsWith(elements) : relative.includes(elements)
  })
}
