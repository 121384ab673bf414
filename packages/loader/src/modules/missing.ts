import { type ModuleVersion, moduleKey } from './mod-file'

/** What is downloaded and verified on its own: a module's go.mod, or the zip of all its files. */
export type ModulePart = 'go.mod' | 'files'

/** A version of a module that loading needs, and that neither Go's module cache nor the store of downloads has. */
export interface MissingModule {
  /** The module path, after any replacement. */
  readonly path: string
  readonly version: string
  /** The parts to fetch. A go.mod alone is needed to select versions. */
  readonly needs: readonly ModulePart[]
  /** The distinct `h1:` sums that go.sum and go.work.sum give each part. A sound file gives exactly one. */
  readonly checksums: Readonly<Record<ModulePart, readonly string[]>>
}

/** Each version once, with all that is needed of it, in order. */
export function mergeMissing(modules: Iterable<MissingModule>): MissingModule[] {
  const merged = new Map<string, MissingModule>()
  for (const module of modules) {
    const earlier = merged.get(moduleKey(module))
    const needs = [...new Set([...(earlier?.needs ?? []), ...module.needs])]
    merged.set(moduleKey(module), { ...module, needs })
  }
  return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, module]) => module)
}

export function notDownloaded(module: ModuleVersion): string {
  return `module ${moduleKey(module)} is not downloaded`
}
