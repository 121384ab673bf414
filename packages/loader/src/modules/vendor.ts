import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Settings } from '../settings'
import type { Dependencies, Location, NotFound, Tree } from './dependencies'
import type { Module } from './module'
import { AUTOMATIC_VENDORING, findMismatch, isForWorkFile, parseManifest } from './vendor-manifest'
import { DEFAULT_GO_VERSION, releaseOf } from './versions'
import type { Workspace } from './workspace'

/** Whether `-mod` asks for the vendor directory, or says nothing and one was made for this workspace. */
export function isVendored(reader: FileReader, workspace: Workspace, { moduleMode }: Settings): boolean {
  if (moduleMode) return moduleMode === 'vendor'
  const dir = reader.paths.join(workspace.dir, 'vendor')
  if (releaseOf(workspace.goVersion) < AUTOMATIC_VENDORING || reader.kindOf(dir) !== 'directory') return false
  return isForWorkFile(manifestIn(reader, dir)) === workspace.hasWorkFile
}

/** The workspace's vendor directory, if it is to be used. */
export function openVendor(reader: FileReader, workspace: Workspace, settings: Settings): Dependencies | undefined {
  if (!isVendored(reader, workspace, settings)) return undefined
  const { paths } = reader
  const dir = paths.join(workspace.dir, 'vendor')
  const release = releaseOf(workspace.goVersion)
  const command = workspace.hasWorkFile ? 'go work vendor' : 'go mod vendor'
  const vendored = parseManifest(manifestIn(reader, dir), paths, workspace.dir)
  const mismatch = findMismatch(workspace, vendored)
  if (mismatch) {
    throw new LoadError('module', `inconsistent vendoring in ${workspace.dir}: ${mismatch}; to fix it: ${command}`)
  }

  const modules: Module[] = []
  const providers = new Map<string, Module>()
  for (const { path, version, goVersion = DEFAULT_GO_VERSION, packages } of vendored) {
    const module = { path, version, dir: paths.join(dir, path), goVersion }
    if (packages.length > 0) modules.push(module)
    for (const provided of packages) providers.set(provided, module)
  }

  return {
    find(path: string): Location[] {
      const packageDir = paths.join(dir, path)
      // Until 1.23 a package could be dropped into the directory without being listed.
      const unlisted = release < 23 ? { path, version: 'v0.0.0', dir: packageDir, goVersion: undefined } : undefined
      const module = providers.get(path) ?? unlisted
      return module && reader.hasGoFiles(packageDir) ? [{ path, dir: packageDir, module }] : []
    },
    explainMissing: (path): NotFound => ({
      reason: `package ${path} is not in ${dir}; to add it: go get ${path} && ${command}`,
    }),
    trees: (wanted): Tree[] => modules.filter(({ path }) => wanted(path)).map((module) => ({ module, ignores: [] })),
    missingAmong: () => [],
  }
}

function manifestIn(reader: FileReader, dir: string): string {
  return reader.text(reader.paths.join(dir, 'modules.txt')) ?? ''
}
