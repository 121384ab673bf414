import type { Environment, Host } from '@gotc/loader'
import { FileReader, findWorkspace, readSettings } from '@gotc/loader/internal'

/** What one project loads. Equal scopes are the same project. */
export interface Scope {
  readonly dir: string
  readonly patterns: readonly string[]
  /** The variables that differ from the host's. */
  readonly env?: Environment
  readonly goos?: string
  readonly goarch?: string
  /** In place of the user's. */
  readonly tags?: readonly string[]
}

/** All of the go.work or else the module that `host.dir` is in, if there is one. */
export function moduleScope(host: Host): Scope | undefined {
  const reader = new FileReader(host.fileSystem)
  const { paths } = reader
  let alone: Scope | undefined
  try {
    const modFile = reader.findUpward(host.dir, 'go.mod')
    alone = modFile === undefined ? undefined : { dir: paths.parent(modFile), patterns: ['./...'] }
    const workspace = findWorkspace(reader, readSettings(host, paths))
    if (!workspace?.hasWorkFile) return alone
    const isListed = !alone || workspace.mainModules.some(({ file }) => file === modFile)
    return isListed ? { dir: workspace.dir, patterns: ['work'] } : alone && { ...alone, env: { GOWORK: 'off' } }
  } catch {
    // Loading will say what is wrong.
    return alone
  }
}

/** Where the standard library and downloaded modules lie. Their files are there to be read, not worked on. */
export function libraryFolders(host: Host): string[] {
  try {
    const { goroot, moduleCache, moduleStore } = readSettings(host, new FileReader(host.fileSystem).paths)
    return [goroot ?? [], moduleCache ?? [], moduleStore ?? []].flat()
  } catch {
    return []
  }
}
