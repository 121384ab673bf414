import { check } from '@gotc/checker'
import type { FileContent, Host, PackageNode } from '@gotc/loader'
import { type Header, Paths, reloadGraph } from '@gotc/loader/internal'
import { catalogOf, type PackageCatalog } from '@gotc/rewrite'
import { stdlibImporter, stdlibPackages, stdlibPlatforms } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import type { Scope } from '@gotc/types'

/** The packages that files can import: the standard library's, their module's, and its dependencies'. */
export class Importable {
  private readonly standard = standardCatalog()
  private readonly modules = new Map<string, ModulePackages>()

  constructor(
    private readonly host: Host,
    private readonly experiments: readonly string[],
  ) {}

  from(dir: string): PackageCatalog {
    const { standard } = this
    const module = this.moduleOf(dir)
    if (module === undefined) return standard
    return {
      *tiers(): Iterable<Iterable<string>> {
        yield* standard.tiers()
        yield* module.tiers()
      },
      nameOf: (path) => standard.nameOf(path) ?? module.nameOf(path),
      exports: (path, name) => (standard.nameOf(path) === undefined ? module : standard).exports(path, name),
    }
  }

  /** The import path of a folder. */
  pathOf(dir: string): string | undefined {
    return this.moduleOf(dir)?.pathOf(dir)
  }

  /** What a package outside the standard library declares. */
  scopeOf(dir: string, path: string): Scope | undefined {
    return this.moduleOf(dir)?.scopeOf(path)
  }

  private moduleOf(dir: string): ModulePackages | undefined {
    const { fileSystem } = this.host
    const paths = new Paths(fileSystem.pathStyle)
    let root = dir
    for (; fileSystem.kindOf(paths.join(root, 'go.mod')) !== 'file'; root = paths.parent(root)) {
      if (paths.parent(root) === root) return undefined
    }
    const module = this.modules.get(root) ?? new ModulePackages({ ...this.host, dir: root }, this.experiments)
    this.modules.set(root, module)
    return module
  }
}

/** A file may be for any platform. */
function standardCatalog(): PackageCatalog {
  const catalogs = stdlibPlatforms.map((platform) => catalogOf(stdlibPackages(platform), stdlibImporter(platform)))
  const paths = new Set(stdlibPlatforms.flatMap(stdlibPackages))
  return {
    tiers: () => [paths],
    nameOf: (path) => catalogs.find((catalog) => catalog.nameOf(path))?.nameOf(path),
    exports: (path, name) => catalogs.some((catalog) => catalog.exports(path, name)),
  }
}

/** What one module can import. No more of it is loaded than the questions call for. */
class ModulePackages implements PackageCatalog {
  private readonly headers = new Map<string, Header>()
  private readonly loads = new Map<string, readonly PackageNode[]>()
  private readonly nodes = new Map<string, PackageNode>()
  private readonly scopes = new Map<string, Scope>()

  constructor(
    private readonly host: Host,
    private readonly experiments: readonly string[],
  ) {}

  /** Its own packages, then those that they import, then all that its dependencies have. */
  *tiers(): Iterable<Iterable<string>> {
    const own = this.load('work').filter(({ root }) => root)
    yield own.map(({ path }) => path)
    yield new Set(own.flatMap(({ imports }) => imports.map(({ path }) => path)))
    yield this.load('...').map(({ path }) => path)
  }

  nameOf(path: string): string | undefined {
    return this.nodeOf(path)?.name || undefined
  }

  exports(path: string, name: string): boolean {
    return this.scopeOf(path).lookup(name) !== undefined
  }

  scopeOf(path: string): Scope {
    const read = (file: string): FileContent | undefined => this.host.fileSystem.readFile(file)
    const scope = this.scopes.get(path) ?? declaredIn(this.nodeOf(path)?.files ?? [], read, this.experiments)
    this.scopes.set(path, scope)
    return scope
  }

  pathOf(dir: string): string | undefined {
    const { dir: root, fileSystem } = this.host
    const module = this.load('work').find((node) => node.module?.dir === root)?.module
    return module && [module.path, new Paths(fileSystem.pathStyle).within(root, dir)].filter(Boolean).join('/')
  }

  private nodeOf(path: string): PackageNode | undefined {
    this.load('work')
    if (!this.nodes.has(path) && !path.includes('...')) this.load(path)
    return this.nodes.get(path)
  }

  private load(pattern: string): readonly PackageNode[] {
    let packages = this.loads.get(pattern)
    if (packages === undefined) {
      // With a GOROOT, a wildcard would search that too.
      const env = { ...this.host.env, GOROOT: '', CGO_ENABLED: '1' }
      packages = reloadGraph([pattern], { ...this.host, env }, this.headers).packages
      this.loads.set(pattern, packages)
      for (const node of packages) this.nodes.set(node.path, node)
    }
    return packages
  }
}

/** What some files declare. Only the names matter, so imports are left unresolved. */
export function declaredIn(
  paths: readonly string[],
  read: (path: string) => FileContent | undefined,
  experiments: readonly string[],
): Scope {
  const options = { comments: false, skipFunctionBodies: true, skipVariableElements: true, experiments }
  const files = paths.map((path) => parseFile(path, read(path) ?? '', options))
  return check('', files, { experiments, facts: false, ignoreFunctionBodies: true }).package.scope
}
