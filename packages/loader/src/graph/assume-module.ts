/**
 * Which module a tree with no go.mod would be. Its own imports tell: if `example.com/app/store` is imported and there
 * is a folder `store`, the tree may be `example.com/app`. Each such import is a vote.
 */
import type { FileReader } from '../files/file-reader'
import { pathDefect, prefixesOf } from '../modules/import-path'
import type { AssumedModule } from '../modules/loose-tree'
import type { PackageNode } from './package-graph'

/** The path of a module whose imports do not tell. The go command once used it for code outside GOPATH. */
export const UNNAMED = '_'

/** On these hosts, two elements name an owner and no module: `github.com/pkg/errors` is not the folder `errors`. */
const OWNER = /^(?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|golang\.org|gopkg\.in)(?:\/[^/]+)?$/
const HOST = /^[^/]*\.[^/]*$/

/** The best guess for the tree at `dir`, given its packages as they are found under no name. */
export function assumeModule(reader: FileReader, dir: string, packages: readonly PackageNode[]): AssumedModule {
  const unresolved = packages.flatMap(({ dir: from, name: importer, imports }) =>
    imports.flatMap(({ kind, path }) =>
      kind === 'broken' && pathDefect(path) === undefined ? { path, from, importer } : [],
    ),
  )
  let best = { path: UNNAMED, dir, votes: 0 }
  for (const top of possibleTops(reader, dir)) {
    const voters = new Map<string, Set<string>>()
    for (const { path, from, importer } of unresolved) {
      // `package errors_test` imports the package that it tests, whatever their folder has been named.
      const isTested = from === top && importer === `${lastNameOf(path)}_test`
      for (const name of isTested ? [path] : namesImplied(reader, top, path, from))
        voters.set(name, (voters.get(name) ?? new Set()).add(path))
    }
    for (const [path, { size }] of voters) {
      const votes = size + (isNamedAlike(reader.paths.baseName(top), path) ? 0.5 : 0)
      if (votes > best.votes) best = { path, dir: top, votes }
    }
  }
  return { path: best.path, dir: best.dir }
}

/** The folder itself and, within a repository, those above it. */
function possibleTops(reader: FileReader, dir: string): string[] {
  const tops = [dir]
  for (let top = dir; reader.kindOf(reader.paths.join(top, '.git')) === undefined; tops.push(top)) {
    if (reader.paths.parent(top) === top) return [dir]
    top = reader.paths.parent(top)
  }
  return tops
}

/** The module paths of `top` under which `path` would name one of its folders, other than the importer's own. */
function namesImplied(reader: FileReader, top: string, path: string, from: string): string[] {
  const isPlausible = (name: string): boolean =>
    name === path || HOST.test(name) ? isNamedAlike(reader.paths.baseName(top), name) : !OWNER.test(name)
  return prefixesOf(path).filter((name) => {
    const folder = reader.paths.join(top, path.slice(name.length + 1))
    return isPlausible(name) && (folder !== from || name === path) && reader.hasGoFiles(folder)
  })
}

/** Whether a folder is named as a clone or an archive of the module would be: `app`, `app-main` or `app@v1.0.0`. */
function isNamedAlike(folder: string, modulePath: string): boolean {
  const name = lastNameOf(modulePath)
  return folder.startsWith(name) && /^(?:$|@|-(?:main|master|v?\d))/.test(folder.slice(name.length))
}

function lastNameOf(modulePath: string): string {
  return modulePath.replace(/[/.]v\d+$/, '').replace(/.*\//, '')
}
