import { excluder } from './exclusion'
import { FileReader } from './files/file-reader'
import { findWorkspace } from './modules/workspace'
import type { GraphOptions, Host } from './options'
import { modulesWithin } from './patterns/nested-modules'
import { readSettings } from './settings'

/**
 * A host for `host.dir` and one for each module below it. Loading `./...` in each covers the whole tree, which one load
 * cannot, as modules may use different versions of a dependency. A module that a go.work does not list stands alone.
 */
export function moduleHosts<Options extends Host & Pick<GraphOptions, 'exclude'>>(host: Options): Options[] {
  const reader = new FileReader(host.fileSystem)
  const top = reader.paths.resolve(host.dir, host.dir)
  const roots = modulesWithin(reader, top, excluder(host.exclude, reader.paths))
  const hosts = roots.map((dir) =>
    isLeftOutOfWorkspace(reader, { ...host, dir })
      ? { ...host, dir, env: { ...host.env, GOWORK: 'off' } }
      : { ...host, dir },
  )
  // The root of a workspace that is no module stands for the modules that it lists, and those have their own hosts.
  const hasOwnFiles = roots[0] !== top && (roots.length === 0 || !isLeftOutOfWorkspace(reader, host))
  return hasOwnFiles ? [host, ...hosts] : hosts
}

function isLeftOutOfWorkspace(reader: FileReader, host: Host): boolean {
  try {
    const workspace = findWorkspace(reader, readSettings(host, reader.paths))
    if (!workspace?.hasWorkFile) return false
    const modFile = reader.findUpward(host.dir, 'go.mod')
    return !workspace.mainModules.some(({ file }) => file === modFile)
  } catch {
    // Loading will say what is wrong.
    return false
  }
}
