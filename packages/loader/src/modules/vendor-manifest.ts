/** vendor/modules.txt, and whether it still describes the workspace. */
import type { Paths } from '../files/paths'
import { pathDefect } from './import-path'
import { type ModuleVersion, moduleKey } from './mod-file'
import { type Source, sourceKey } from './replacements'
import { isModuleVersion, releaseOf } from './versions'
import type { Workspace } from './workspace'

/** The release from which Go uses a vendor directory unasked, and its manifest marks what is explicit. */
export const AUTOMATIC_VENDORING = 14

/** What the manifest says of one module. */
export interface VendoredModule extends ModuleVersion {
  /** What its files were copied from. */
  readonly source: Source
  /** Whether a main module requires it by name. */
  explicit: boolean
  goVersion: string | undefined
  readonly packages: string[]
}

export function isForWorkFile(manifest: string): boolean {
  return /^## .*\bworkspace\b/.test(manifest)
}

/**
 * `# path version [=> replacement]` starts a module, `## a; b` annotates it, and each other line is one of its packages.
 *
 * @param dir The directory of the workspace, to which replacements are relative.
 */
export function parseManifest(text: string, paths: Paths, dir: string): VendoredModule[] {
  const modules: VendoredModule[] = []
  let current: VendoredModule | undefined
  for (const line of text.split('\n')) {
    const [first, path = '', version = '', , ...target] = line.trim().split(/\s+/)
    if (first === '#') {
      const source = target.length === 0 ? { path, version } : replacementIn(target, paths, dir)
      const valid = isModuleVersion(version) && pathDefect(path) === undefined
      current = valid ? { path, version, source, explicit: false, goVersion: undefined, packages: [] } : undefined
      if (current) modules.push(current)
    } else if (current && first === '##') {
      current.explicit ||= /\bexplicit\b/.test(line)
      current.goVersion ??= /\bgo (\d[^\s;]*)/.exec(line)?.[1]
    } else if (current && first !== '') {
      current.packages.push(first)
    }
  }
  return modules
}

function replacementIn(words: string[], paths: Paths, dir: string): Source {
  const [path, version = ''] = words
  // A manifest that was made on Windows may be read elsewhere.
  return isModuleVersion(version) ? { path, version } : paths.resolve(dir, words.join(' ').replaceAll('\\', '/'))
}

/** The first thing in which the manifest is out of date, if any. */
export function findMismatch(workspace: Workspace, modules: readonly VendoredModule[]): string | undefined {
  const requires = workspace.mainModules.flatMap(({ modFile }) => modFile.requires)
  const inUse = modules.filter(({ packages }) => packages.length > 0)
  const isMarked = releaseOf(workspace.goVersion) >= AUTOMATIC_VENDORING
  return (
    (isMarked ? explicitMismatch(requires, modules) : versionMismatch(requires, inUse)) ??
    sourceMismatch(workspace, inUse)
  )
}

function explicitMismatch(requires: ModuleVersion[], modules: readonly VendoredModule[]): string | undefined {
  const required = new Set(requires.map(moduleKey))
  const explicit = new Set(modules.filter((module) => module.explicit).map(moduleKey))
  for (const key of required) {
    if (!explicit.has(key)) return `${key} is required in go.mod, but not marked as explicit in vendor/modules.txt`
  }
  for (const key of explicit) {
    if (!required.has(key)) return `${key} is marked as explicit in vendor/modules.txt, but not required in go.mod`
  }
  return undefined
}

function versionMismatch(requires: ModuleVersion[], modules: VendoredModule[]): string | undefined {
  const vendored = new Map(modules.map(({ path, version }) => [path, version]))
  const stale = requires.find(({ path, version }) => (vendored.get(path) ?? version) !== version)
  return stale && `${moduleKey(stale)} is required in go.mod, but vendor/modules.txt has ${vendored.get(stale.path)}`
}

function sourceMismatch({ replacements }: Workspace, modules: VendoredModule[]): string | undefined {
  for (const module of modules) {
    const [wanted, copied] = [replacements.sourceOf(module), module.source].map(sourceKey)
    if (wanted !== copied) return `${module.path} should come from ${wanted}, but was copied from ${copied}`
  }
  return undefined
}
