import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Settings } from '../settings'
import type { Dependencies, Location, NotFound, Tree } from './dependencies'
import type { Module } from './module'
import { AUTOMATIC_VENDORING, findMismatch, isForWorkFile, parseManifest } from './vendor-manifest'
import { DEFAULT_GO_VERSION, releaseOf } from './versions'
import type { Workspace } from './workspace'

/** The workspace's vendor directory, if `-mod` asks for it, or says nothing and it was made for this workspace. */
export function openVendor(
  reader: FileReader,
  workspace: Workspace,
  { moduleMode }: Settings,
): Dependencies | undefined {
  const { paths } = reader
  const dir = paths.join(workspace.dir, 'vendor')
  const release = releaseOf(workspace.goVersion)
  const isAutomatic = !moduleMode && release >= AUTOMATIC_VENDORING && reader.kindOf(dir) === 'directory'
  if (!isAutomatic && moduleMode !== 'vendor') return undefined
  const manifest = reader.text(paths.join(dir, 'modules.txt')) ?? ''
  if (isAutomatic && isForWorkFile(manifest) !== workspace.hasWorkFile) return undefined

  const command = workspace.hasWorkFile ? 'go work vendor' : 'go mod vendor'
  const vendored = parseManifest(manifest, paths, workspace.dir)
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
