import { type GraphOptions, moduleHosts } from '@gotc/loader'
import { Paths } from '@gotc/loader/internal'
import { type Change, type Footprint, openProject, type Project, type Settings, type Snapshot } from '@gotc/project'
import { decodeSource } from '@gotc/syntax'
import { analyzers } from '@gotc/vet'
import type { ServerOptions } from '../options'
import { isDeclarationsFile } from '../text/declarations'
import { Configs } from './configs'
import { libraryFolders, moduleScope, type Scope } from './scope'
import type { UserSettings } from './settings'
import { variantFor } from './variant'

/** A project, and what it was opened for. */
export interface Build {
  readonly scope: Scope
  readonly project: Project
}

/** The projects behind the editor's folders and files. Each is opened when it is first needed, and sees all buffers. */
export class Workspace {
  readonly configs: Configs
  private readonly paths: Paths
  private readonly libraries: readonly string[]
  private readonly overlay = new Map<string, string>()
  private readonly builds = new Map<string, Build>()
  /** By folder, until the disk changes. */
  private readonly moduleScopes = new Map<string, Scope | undefined>()
  private userSettings: UserSettings = {}

  constructor(
    private readonly host: ServerOptions,
    private folders: readonly string[],
  ) {
    this.configs = new Configs(host, this.overlay)
    this.paths = new Paths(host.fileSystem.pathStyle)
    this.libraries = [...libraryFolders(host), ...(host.declarations ? [host.declarations.dir] : [])]
  }

  get settings(): UserSettings {
    return this.userSettings
  }

  get hasBuildRules(): boolean {
    return [...this.builds.values()].some(({ scope }) => this.choicesOf(scope).buildRules)
  }

  get footprint(): Footprint {
    const all = [...this.builds.values()].map(({ project }) => project.snapshot.footprint)
    const union = (part: keyof Footprint): string[] => [...new Set(all.flatMap((footprint) => footprint[part] ?? []))]
    return {
      folders: union('folders'),
      paths: [...new Set([...union('paths'), ...this.configs.paths])],
      assetFolders: union('assetFolders'),
    }
  }

  /** The first build that holds a file: that of its module, if it is not left out there. */
  buildOf(file: string): Build {
    if (isDeclarationsFile(file)) return this.activeBuilds()[0] ?? this.open({ dir: this.host.dir, patterns: ['.'] })
    const home = this.homeOf(file)
    if (!file.endsWith('.go')) return this.open(home)
    const holds = ({ project }: Build): boolean => project.snapshot.packagesOf(file).length > 0
    const isStandard = ({ project: { snapshot } }: Build): boolean =>
      snapshot.standardLibrary !== undefined && this.paths.within(snapshot.standardLibrary.dir, file) !== undefined
    const isOwn = this.folderOf(file) !== undefined && !this.isDependency(file)
    const importer = isOwn ? undefined : this.importersOf(file).find((it) => holds(it) || isStandard(it))
    if (importer) return importer
    const build = this.open(home)
    // What keeps the module from loading would do so in any build.
    const isBroken = build.project.snapshot.graph.failures.some(({ kind }) => /^(module|environment)$/.test(kind))
    if (holds(build) || isBroken) return build
    for (const scope of this.alternativesFor(file, home)) if (holds(this.open(scope))) return this.open(scope)
    return this.open({ ...home, patterns: [file] })
  }

  /** Every module in the editor's folders, and the loose files that it has open there. */
  allBuilds(): Build[] {
    const dirs = this.folders.flatMap((dir) =>
      moduleHosts({ ...this.host, dir, exclude: this.configs.of(dir).exclude }).map((host) => host.dir),
    )
    return this.openAll([...dirs.flatMap((dir) => this.moduleScopeOf(dir) ?? []), ...this.homesInUse()])
  }

  /** What the user works on: the module of each folder, and of each open file. */
  activeBuilds(): Build[] {
    return this.openAll([...this.folders.flatMap((dir) => this.moduleScopeOf(dir) ?? []), ...this.homesInUse()])
  }

  /** Whether a file belongs to the standard library, or to a module that was downloaded or vendored. */
  isDependency(file: string): boolean {
    if (isDeclarationsFile(file)) return true
    const isIn = (dir: string, path: string): boolean => this.paths.within(dir, path) !== undefined
    // Whoever opens a folder within a library means to work on it.
    const folder = this.folderOf(file)
    if (this.libraries.some((dir) => isIn(dir, file) && !(folder && isIn(dir, folder)))) return true
    const module = this.moduleScopeOf(this.paths.parent(file))
    return module !== undefined && isIn(this.paths.join(module.dir, 'vendor'), file)
  }

  optionsOf({ dir, env, goos, goarch, tags }: Scope): GraphOptions {
    const { userSettings: user, host, overlay } = this
    const config = this.configs.of(dir)
    return {
      fileSystem: host.fileSystem,
      dir,
      env: { ...host.env, ...env },
      goos: goos ?? user.goos,
      goarch: goarch ?? user.goarch,
      tags: tags ?? user.tags ?? config.tags,
      exclude: config.exclude,
      goVersion: user.goVersion,
      tests: true,
      overlay,
    }
  }

  setText(file: string, text: string): void {
    if (isDeclarationsFile(file)) return
    this.overlay.set(file, text)
    this.apply({ overlay: { [file]: text } })
    if (this.configs.paths.includes(file)) this.rereadConfigs()
  }

  /** Goes back to the disk, where the file may have been saved meanwhile. */
  close(file: string): void {
    this.overlay.delete(file)
    this.apply({ overlay: { [file]: null } })
    this.rereadConfigs()
    const saved = this.readText(file)
    if (this.snapshots().some((snapshot) => snapshot.text(file) !== saved)) this.reread([file])
  }

  /** Gives whether anything differs. */
  reread(paths: readonly string[] | 'all'): boolean {
    const before = this.snapshots()
    this.moduleScopes.clear()
    this.apply({ reread: paths })
    return this.rereadConfigs() || this.snapshots().some((snapshot, index) => snapshot !== before[index])
  }

  configure(settings: UserSettings): void {
    this.userSettings = settings
    for (const { scope, project } of this.builds.values()) {
      const { goos, goarch, tags, goVersion } = this.optionsOf(scope)
      project.apply({
        settings: { ...this.choicesOf(scope), goos, goarch, tags, goVersion, experiments: settings.experiments },
      })
    }
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    this.folders = [...new Set([...this.folders.filter((folder) => !removed.includes(folder)), ...added])]
  }

  /** Drops the projects that serve neither a module of the folders nor an open file. */
  tidy(): void {
    const used = new Set([...this.activeBuilds(), ...[...this.overlay.keys()].map((file) => this.buildOf(file))])
    for (const [key, build] of this.builds) {
      const { dir } = build.scope
      const isModule = this.folderOf(dir) !== undefined && key === JSON.stringify(this.moduleScopeOf(dir))
      if (!isModule && !used.has(build)) this.builds.delete(key)
    }
    this.configs.keepOnly([...this.builds.values()].map(({ scope }) => scope.dir))
  }

  /** Gives whether any differs. */
  private rereadConfigs(): boolean {
    if (!this.configs.reread()) return false
    // The problems of one are placed in the text that the snapshots have.
    this.apply({ reread: this.configs.paths })
    this.configure(this.userSettings)
    return true
  }

  /** What the gotc.json of a scope chooses. */
  private choicesOf({ dir }: Scope): Settings {
    const { exclude, analysis, disabled, build } = this.configs.of(dir)
    const buildRules = (this.userSettings.build ?? build) ? this.host.buildRules : undefined
    return { exclude, analysis, buildRules, analyzers: analyzers.filter(({ name }) => !disabled.includes(name)) }
  }

  /** The scope that a file would be in, if the build took it. */
  private homeOf(file: string): Scope {
    const dir = this.paths.parent(file)
    const alone = { dir, patterns: ['.'] }
    if (this.isDependency(file)) return alone
    const folder = this.folderOf(file)
    return this.moduleScopeOf(dir) ?? (folder === undefined ? alone : { dir: folder, patterns: ['./...'] })
  }

  private homesInUse(): Scope[] {
    return [...this.overlay.keys()].filter((file) => !this.isDependency(file)).map((file) => this.homeOf(file))
  }

  /** The builds that may have a file as a dependency. */
  private importersOf(file: string): Build[] {
    const home = JSON.stringify(this.homeOf(file))
    return this.activeBuilds().filter(({ scope }) => JSON.stringify(scope) !== home)
  }

  /** For another platform or with more tags; and by itself, for a folder that no wildcard enters. */
  private alternativesFor(file: string, home: Scope): Scope[] {
    const variant = variantFor(file, this.overlay.get(file) ?? this.readText(file) ?? '', this.optionsOf(home))
    if (!variant) return []
    const other = variant.env ? { ...home, ...variant, env: { ...home.env, ...variant.env } } : home
    return [other, { ...other, dir: this.paths.parent(file), patterns: ['.'] }]
  }

  private moduleScopeOf(dir: string): Scope | undefined {
    if (!this.moduleScopes.has(dir)) this.moduleScopes.set(dir, moduleScope({ ...this.host, dir }))
    return this.moduleScopes.get(dir)
  }

  /** The innermost. */
  private folderOf(path: string): string | undefined {
    const around = this.folders.filter((folder) => this.paths.within(folder, path) !== undefined)
    return around.sort((a, b) => b.length - a.length)[0]
  }

  private openAll(scopes: readonly Scope[]): Build[] {
    return [...new Set(scopes.map((scope) => this.open(scope)))]
  }

  private open(scope: Scope): Build {
    const key = JSON.stringify(scope)
    let build = this.builds.get(key)
    if (!build) {
      const { store, runner, digest } = this.host
      // Those of vet's analyzers that read comments say so.
      const work = { patterns: scope.patterns, ...this.choicesOf(scope), analyzeComments: false, store, runner, digest }
      const { experiments } = this.userSettings
      build = { scope, project: openProject({ ...this.optionsOf(scope), ...work, experiments }) }
      this.builds.set(key, build)
    }
    return build
  }

  private snapshots(): Snapshot[] {
    return [...this.builds.values()].map(({ project }) => project.snapshot)
  }

  private apply(change: Change): void {
    for (const { project } of this.builds.values()) project.apply(change)
  }

  private readText(file: string): string | undefined {
    try {
      const bytes = this.host.fileSystem.readFile(file)
      return bytes && decodeSource(bytes)
    } catch {
      return undefined
    }
  }
}
