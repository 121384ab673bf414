import { memoryFileSystem } from '@gotc/loader'
import { type Port, servePort } from '@gotc/lsp'
import { INSPECT_REQUEST } from '../workspace/inspection'
import { GO_VERSIONS, MODULE_PATH } from '../workspace/workspace'
import { inspect } from './inspect'

const GO_MOD = `module ${MODULE_PATH}\n\ngo ${GO_VERSIONS[0].slice('go'.length)}\n`

/** The language server, on a module that has only a go.mod. The page opens the rest. */
export function servePage(port: Port): Promise<number> {
  const fileSystem = memoryFileSystem({ [`/${MODULE_PATH}/go.mod`]: GO_MOD })
  return servePort(port, { fileSystem, dir: '/', requests: { [INSPECT_REQUEST]: inspect } })
}
