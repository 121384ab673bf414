import { satisfiedTags } from '../constraints/tags'
import type { FileReader } from '../files/file-reader'
import type { Headers } from '../header/read-header'
import { BuildList } from '../modules/build-list'
import { ambiguity, type Location, type NotFound, notInStd } from '../modules/dependencies'
import { isRelative, looksStandard, pathDefect } from '../modules/import-path'
import { type AssumedModule, assumedWorkspace, looseDependencies } from '../modules/loose-tree'
import type { MissingModule } from '../modules/missing'
import { ModuleSet } from '../modules/module-set'
import { openVendor } from '../modules/vendor'
import { findWorkspace } from '../modules/workspace'
import type { Settings } from '../settings'
import { Goroot } from './goroot'
import { PackageSources } from './package-sources'
import { GO_RELEASE, isSuperseded } from './toolchain'

export const NO_MODULE = 'go.mod file not found in the current directory or any parent; to create one: go mod init'

/** What a load has come across, from which it tells what it lacks and what it left out. */
interface Encountered {
  /** The directories that a pattern matched, even if none of their files is part of the build. */
  readonly matched: Set<string>
  /** The directories outside GOROOT that are imported. */
  readonly imported: Set<string>
  /** The roots of the modules that a directory's wildcard did not enter. */
  readonly nestedModules: Set<string>
  readonly missing: Set<MissingModule>
}

/** All the packages on disk that a build could use, by import path and by directory. */
export class Catalog {
  readonly reader: FileReader
  readonly headers: Headers
  readonly settings: Settings
  readonly goroot: Goroot | undefined
  /** `undefined` outside any module, and in `std` and `cmd`, whose packages GOROOT provides. */
  readonly modules: ModuleSet | undefined
  /** Set if `modules` has the one module that a tree with no go.mod is taken for. */
  readonly assumed: AssumedModule | undefined
  readonly encountered: Encountered = {
    matched: new Set(),
    imported: new Set(),
    nestedModules: new Set(),
    missing: new Set(),
  }
  /** The build tags that hold. */
  readonly tags: ReadonlySet<string>
  private readonly sources = new Map<string, PackageSources>()
  private readonly found = new Map<string, Location | NotFound>()

  constructor(reader: FileReader, headers: Headers, settings: Settings, assumed?: AssumedModule) {
    this.reader = reader
    this.headers = headers
    this.settings = settings
    const goroot = settings.goroot === undefined ? undefined : new Goroot(reader, settings.goroot)
    const workspace = findWorkspace(reader, settings)
    this.goroot = goroot && isSuperseded(goroot.release, workspace, settings.env) ? undefined : goroot
    const inGoroot = workspace && this.goroot?.pathOf(workspace.dir)
    const isGoItself = inGoroot === '' || inGoroot === 'cmd'
    const release = this.goroot?.release || GO_RELEASE
    this.tags = satisfiedTags(settings, release)
    this.assumed = assumed
    if (assumed) {
      const loose = assumedWorkspace(reader, assumed, Math.min(release, GO_RELEASE))
      this.modules = new ModuleSet(reader, loose, looseDependencies(reader, loose.mainModules[0].module))
    } else if (workspace && !isGoItself) {
      const dependencies = openVendor(reader, workspace, settings) ?? new BuildList(reader, workspace, settings)
      this.modules = new ModuleSet(reader, workspace, dependencies)
    }
  }

  sourcesIn(dir: string): PackageSources {
    let sources = this.sources.get(dir)
    if (sources === undefined) {
      sources = PackageSources.inDirectory(this.reader, this.headers, dir, this.tags)
      this.sources.set(dir, sources)
    }
    return sources
  }

  /**
   * The package that an import path names.
   *
   * @param standardImporter The path of the importing package, if that is in GOROOT.
   */
  find(path: string, standardImporter?: string): Location | NotFound {
    if (standardImporter !== undefined && pathDefect(path) === undefined) {
      return this.goroot?.findImport(path, standardImporter) ?? notInStd(path)
    }
    let found = this.found.get(path)
    if (found === undefined) {
      found = this.search(path)
      this.found.set(path, found)
      if ('reason' in found) this.lack(found.missing ?? [])
    }
    return found
  }

  /** Before modules, a package could import a folder by its way from its own. */
  findRelative(path: string, from: string): Location | undefined {
    if (this.assumed === undefined || !isRelative(path)) return undefined
    const dir = this.reader.paths.resolve(from, path)
    if (!this.reader.hasGoFiles(dir)) return undefined
    return (
      this.locate(dir) ?? {
        path: `_${this.reader.paths.toSlashes(dir)}`,
        dir,
        module: this.modules?.mainTrees[0].module,
      }
    )
  }

  lack(modules: readonly MissingModule[]): void {
    for (const module of modules) this.encountered.missing.add(module)
  }

  /** The package that a directory holds or would hold, if a module of the build or GOROOT covers it. */
  locate(dir: string): Location | undefined {
    return this.locateAsSpelled(dir) ?? this.locateThroughLinks(dir)
  }

  /** A main module with a name such as `log` can have a package with the path of a standard one. */
  clashWithStandard(path: string): NotFound | undefined {
    if (this.assumed) return undefined
    const own = this.modules?.findInMain(path).at(0)
    return own && ambiguity(path, [own.dir, 'the standard library'])
  }

  isStandard({ module, dir }: Location): boolean {
    return module === undefined && this.goroot?.pathOf(dir) !== undefined
  }

  private search(path: string): Location | NotFound {
    if (isRelative(path)) return { reason: 'relative import paths are not supported in module mode' }
    const defect = pathDefect(path)
    if (defect) return { reason: `malformed import path ${JSON.stringify(path)}: ${defect}` }
    const standard = this.goroot?.find(path)
    if (standard) return this.clashWithStandard(path) ?? standard
    return this.modules?.find(path) ?? (looksStandard(path) ? notInStd(path) : { reason: NO_MODULE })
  }

  private locateAsSpelled(dir: string): Location | undefined {
    const owner = this.modules?.owner(dir)
    if (owner) return { path: owner.path, dir, module: owner.tree.module }
    const path = this.goroot?.pathOf(dir)
    return path === undefined ? undefined : this.goroot?.locate(path)
  }

  /** The user may reach a main module by another way than the one on which its go.mod was found. */
  private locateThroughLinks(dir: string): Location | undefined {
    const { reader } = this
    const real = reader.realPath(dir)
    for (const { module } of this.modules?.mainTrees ?? []) {
      const relative = reader.paths.within(reader.realPath(module.dir), real)
      if (relative !== undefined) return this.locateAsSpelled(reader.paths.join(module.dir, relative))
    }
    return this.locateAsSpelled(real)
  }
}
