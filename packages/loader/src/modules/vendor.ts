import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Module } from '../graph/package-graph'
import type { Dependencies, Location, Tree } from './dependencies'
import { pathDefect } from './import-path'
import { moduleKey } from './mod-file'
import { isModuleVersion, releaseOf } from './versions'
import type { Workspace } from './workspace'

/** What vendor/modules.txt says of one module. */
interface Entry {
  readonly path: string
  readonly version: string
  /** Whether a main module requires it by name. */
  explicit: boolean
  goVersion: string | undefined
  readonly packages: string[]
}

/**
 * The workspace's vendor directory, if it is to be used.
 *
 * @param choice What `-mod` says. Without it, Go uses the directory from 1.14 on, if it was made for this workspace.
 */
export function openVendor(
  reader: FileReader,
  workspace: Workspace,
  choice: boolean | undefined,
): Dependencies | undefined {
  const dir = reader.paths.join(workspace.dir, 'vendor')
  const release = releaseOf(workspace.goVersion)
  if (!(choice ?? (release >= 14 && reader.kindOf(dir) === 'directory'))) return undefined
  const manifest = reader.text(reader.paths.join(dir, 'modules.txt')) ?? ''
  if (choice === undefined && /^## .*\bworkspace\b/.test(manifest) !== workspace.hasWorkFile) return undefined

  const command = workspace.hasWorkFile ? 'go work vendor' : 'go mod vendor'
  const entries = parseManifest(manifest)
  const mismatch = release >= 14 ? findMismatch(workspace, entries) : undefined
  if (mismatch)
    throw new LoadError('module', `inconsistent vendoring in ${workspace.dir}: ${mismatch}; to fix it: ${command}`)

  const modules: Module[] = []
  const providers = new Map<string, Module>()
  for (const { path, version, goVersion, packages } of entries) {
    const module = { path, version, dir: reader.paths.join(dir, path), goVersion }
    if (packages.length > 0) modules.push(module)
    for (const provided of packages) providers.set(provided, module)
  }

  return {
    find(path: string): Location[] {
      const packageDir = reader.paths.join(dir, path)
      // Until 1.23 a package could be dropped into the directory without being listed.
      const unlisted = release < 23 ? { path, version: 'v0.0.0', dir: packageDir, goVersion: undefined } : undefined
      const module = providers.get(path) ?? unlisted
      return module && reader.hasGoFiles(packageDir) ? [{ path, dir: packageDir, module }] : []
    },
    explainMissing: (path): string => `package ${path} is not in ${dir}; to add it: go get ${path} && ${command}`,
    trees: (wanted): Tree[] => modules.filter(({ path }) => wanted(path)).map((module) => ({ module, ignores: [] })),
  }
}

/** `# path version` starts a module, `## a; b` annotates it, and each other line is one of its packages. */
function parseManifest(text: string): Entry[] {
  const entries: Entry[] = []
  let entry: Entry | undefined
  for (const line of text.split('\n')) {
    const [first, path = '', version = ''] = line.trim().split(/\s+/)
    if (first === '#') {
      const valid = isModuleVersion(version) && pathDefect(path) === undefined
      entry = valid ? { path, version, explicit: false, goVersion: undefined, packages: [] } : undefined
      if (entry) entries.push(entry)
    } else if (entry && first === '##') {
      entry.explicit ||= /\bexplicit\b/.test(line)
      entry.goVersion ??= /\bgo (\d[^\s;]*)/.exec(line)?.[1]
    } else if (entry && first !== '') {
      entry.packages.push(first)
    }
  }
  return entries
}

function findMismatch(workspace: Workspace, entries: readonly Entry[]): string | undefined {
  const required = new Set(workspace.mainModules.flatMap(({ modFile }) => modFile.requires.map(moduleKey)))
  const explicit = new Set(entries.filter((entry) => entry.explicit).map(moduleKey))
  for (const key of required) {
    if (!explicit.has(key)) return `${key} is required in go.mod, but not marked as explicit in vendor/modules.txt`
  }
  for (const key of explicit) {
    if (!required.has(key)) return `${key} is marked as explicit in vendor/modules.txt, but not required in go.mod`
  }
  return undefined
}
