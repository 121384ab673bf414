import type { FileReader } from '../files/file-reader'
import type { Settings } from '../settings'
import { Checksums } from './checksums'
import { escapeCapitals, storeEntry } from './layout'
import type { MissingModule, ModulePart } from './missing'
import { type ModuleVersion, moduleKey, parseRequirements, type Requirements } from './mod-file'
import { type Source, sourceKey } from './replacements'
import { releaseOf } from './versions'
import type { Workspace } from './workspace'

/** From this release on, go.sum has the sum of the go.mod of every module whose files are used. */
const SUMS_EVERY_MOD_FILE = 21

/** The files of dependencies: in Go's module cache, else in the store of downloads, or in a replacing directory. */
export class ModuleCache {
  private readonly reader: FileReader
  private readonly settings: Settings
  private readonly workspace: Workspace
  private readonly checksums: Checksums
  private readonly requirements = new Map<string, Requirements | undefined>()

  constructor(reader: FileReader, workspace: Workspace, settings: Settings) {
    this.reader = reader
    this.settings = settings
    this.workspace = workspace
    this.checksums = new Checksums(reader, workspace)
  }

  /** The root directory of a module, if it is there. Only a downloaded module may lack a go.mod. */
  dirOf(source: Source): string | undefined {
    if (typeof source === 'string') return this.requirementsOf(source) && source
    const existing = (dir: string | undefined): string | undefined =>
      dir !== undefined && this.reader.kindOf(dir) === 'directory' ? dir : undefined
    return existing(this.inCache(moduleKey(source))) ?? existing(this.inStore(source, 'files', moduleKey(source)))
  }

  /** What the go.mod of a module says, if it is there. */
  requirementsOf(source: Source): Requirements | undefined {
    const key = sourceKey(source)
    if (!this.requirements.has(key)) this.requirements.set(key, this.readRequirements(source))
    return this.requirements.get(key)
  }

  /** The sum that the go command took of a module's files when it put them in its cache. */
  recordedSumOf({ path, version }: ModuleVersion): string | undefined {
    const file = this.inCache(`cache/download/${path}/@v/${version}.ziphash`)
    return file && this.reader.text(file)?.trim()
  }

  /** What to download to have `part` of a module. */
  lacking(module: ModuleVersion, part: ModulePart): MissingModule {
    const checksums = this.checksums.of(module)
    const vouchesForModFile =
      checksums['go.mod'].length > 0 || releaseOf(this.workspace.goVersion) >= SUMS_EVERY_MOD_FILE
    const withModFile = part === 'files' && vouchesForModFile && this.requirementsOf(module) === undefined
    return { path: module.path, version: module.version, needs: withModFile ? ['go.mod', part] : [part], checksums }
  }

  /** Why `dirOf` has nothing for the directory that replaces the module `path`. */
  explainBadReplacement(path: string, dir: string): string {
    const defect = this.reader.kindOf(dir) === 'directory' ? 'has no go.mod' : 'does not exist'
    return `replacement directory ${dir} of module ${path} ${defect}`
  }

  /** The go.mod of many a version is there without its files, and a module that has none requires nothing. */
  private readRequirements(source: Source): Requirements | undefined {
    const { paths } = this.reader
    if (typeof source === 'string') return this.readModFile(paths.join(source, 'go.mod'))
    const alone =
      this.readModFile(this.inCache(`cache/download/${source.path}/@v/${source.version}.mod`)) ??
      this.readModFile(this.inStore(source, 'go.mod', 'go.mod'))
    if (alone) return alone
    const dir = this.dirOf(source)
    if (dir === undefined) return undefined
    return this.readModFile(paths.join(dir, 'go.mod')) ?? { goVersion: undefined, requires: [], ignores: [] }
  }

  private readModFile(file: string | undefined): Requirements | undefined {
    const text = file && this.reader.text(file)
    return file && text !== undefined ? parseRequirements(file, text) : undefined
  }

  private inCache(relative: string): string | undefined {
    const { moduleCache } = this.settings
    return moduleCache && this.reader.paths.join(moduleCache, escapeCapitals(relative))
  }

  private inStore(module: ModuleVersion, part: ModulePart, name: string): string | undefined {
    const { moduleStore } = this.settings
    if (moduleStore === undefined) return undefined
    const sums = this.checksums.of(module)[part]
    return sums.length === 1 ? this.reader.paths.join(moduleStore, `${storeEntry(sums[0])}/${name}`) : undefined
  }
}
