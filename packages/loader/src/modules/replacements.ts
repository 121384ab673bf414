/** What the `replace` directives of a workspace put in the place of a module. */
import { LoadError } from '../failure'
import type { Paths } from '../files/paths'
import { type ModuleVersion, moduleKey, type Replacement } from './mod-file'

/** Where the files of a module come from: an absolute directory, or a module in the cache. */
export type Source = string | ModuleVersion

/** The directives of one go.mod or go.work. */
export interface ReplacingFile {
  readonly file: string
  /** What its directories are relative to. */
  readonly dir: string
  readonly replacements: readonly Replacement[]
}

/** Sources by `path@version`, or by path alone where they replace every version. */
type Table = Map<string, Source>

export function sourceKey(source: Source): string {
  return typeof source === 'string' ? source : moduleKey(source)
}

export class Replacements {
  private readonly ofWorkFile: Table
  private readonly ofModules: readonly Table[]
  private readonly workFile: string | undefined

  constructor(paths: Paths, modFiles: readonly ReplacingFile[], workFile?: ReplacingFile) {
    this.workFile = workFile?.file
    this.ofWorkFile = workFile ? tableOf(paths, workFile) : new Map()
    this.ofModules = modFiles.map((modFile) => tableOf(paths, modFile))

    // Modules must agree even on what is never needed, unless go.work speaks of some version of it.
    const settled = new Set(workFile?.replacements.map(({ path }) => path))
    const agreed: Table = new Map()
    for (const [key, source] of this.ofModules.flatMap((table) => [...table])) {
      if (!settled.has(key.split('@', 1)[0])) this.requireSame(key, agreed.get(key), source)
      agreed.set(key, source)
    }
  }

  /** go.work comes first. Among the modules the last wins, but its one version cannot contradict another's choice. */
  sourceOf(module: ModuleVersion): Source {
    const key = moduleKey(module)
    const override = this.ofWorkFile.get(key) ?? this.ofWorkFile.get(module.path)
    if (override !== undefined) return override
    let chosen: Source | undefined
    for (const table of this.ofModules) {
      const exact = table.get(key)
      if (exact !== undefined) this.requireSame(key, chosen, exact)
      chosen = exact ?? table.get(module.path) ?? chosen
    }
    return chosen ?? module
  }

  replacesEveryVersionOf(path: string): boolean {
    return this.ofWorkFile.has(path) || this.ofModules.some((table) => table.has(path))
  }

  private requireSame(key: string, earlier: Source | undefined, later: Source): void {
    const conflict = conflictBetween(key, earlier, later)
    if (conflict)
      throw new LoadError('module', `${this.workFile}: ${conflict}; choose one with a replace directive here`)
  }
}

function tableOf(paths: Paths, { file, dir, replacements }: ReplacingFile): Table {
  const table: Table = new Map()
  for (const { path, version, target } of replacements) {
    if (typeof target === 'string' && !paths.windows && target.includes('\\')) {
      throw new LoadError('module', `${file}: replacement directory ${target} is a Windows path; write it with slashes`)
    }
    const key = version === undefined ? path : moduleKey({ path, version })
    const source = typeof target === 'string' ? paths.resolve(dir, target) : target
    const conflict = conflictBetween(key, table.get(key), source)
    if (conflict) throw new LoadError('module', `${file}: ${conflict}`)
    table.set(key, source)
  }
  return table
}

function conflictBetween(key: string, earlier: Source | undefined, later: Source): string | undefined {
  if (earlier === undefined || sourceKey(earlier) === sourceKey(later)) return undefined
  return `conflicting replacements for ${key}: ${sourceKey(earlier)} and ${sourceKey(later)}`
}
