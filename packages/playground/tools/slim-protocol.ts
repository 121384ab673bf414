// vscode-languageserver is CommonJS, so a bundler keeps all of it. The server needs its JSON-RPC, and of the rest only
// constants and the names of methods. This plugin writes those out as a module from which the unused ones can be dropped.
import { createRequire } from 'node:module'
import type { Plugin } from 'vite'

const SLIM = '\0slim-protocol'
const LIBRARY = ['vscode-languageserver', '#runtime']
const IMPORTS = /import \{([^}]*)\} from ['"]vscode-languageserver['"]/g

const requireFromServer = createRequire(new URL('../../lsp/package.json', import.meta.url))
const protocolPath = createRequire(requireFromServer.resolve('vscode-languageserver')).resolve(
  'vscode-languageserver-protocol',
)
const protocol = requireFromServer(protocolPath)
const rpc = createRequire(protocolPath)('vscode-jsonrpc')

export function slimProtocol(): Plugin {
  const namespaces = Object.keys(protocol).filter((name) => !(name in rpc) && typeof protocol[name] === 'object')
  const constants = new Map(namespaces.map((name) => [name, membersOf(protocol[name])]))
  return {
    name: 'slim-protocol',
    enforce: 'pre',
    resolveId(id, importer) {
      if (importer === SLIM) return this.resolve(id, protocolPath)
      return LIBRARY.includes(id) ? SLIM : undefined
    },
    load(id): string | undefined {
      if (id !== SLIM) return undefined
      const shared = Object.keys(rpc).join(', ')
      const own = [...constants].map(
        ([name, members]) => `export const ${name} = { ${[...members.values()].join(', ')} }`,
      )
      return [`import { ${shared} } from 'vscode-jsonrpc/browser'`, `export { ${shared} }`, ...own].join('\n')
    },
    /** A function such as `Range.create` would be missed only when it is called. */
    transform(code): void {
      const imported = [...code.matchAll(IMPORTS)].flatMap(([, names]) => names.match(/\w+/g) ?? [])
      for (const [use, name, member] of imported.length > 0 ? code.matchAll(/\b([A-Z]\w+)\.(\w+)/g) : []) {
        if (imported.includes(name) && constants.get(name)?.has(member) === false)
          this.error(`${use} is no constant, so the worker does not have it`)
      }
    },
  }
}

/** The code for each constant of a namespace, and for its type of message. */
function membersOf(namespace: object): Map<string, string> {
  const members = new Map<string, string>()
  for (const [name, value] of Object.entries(namespace)) {
    const kind = ['RequestType', 'NotificationType', 'ProgressType'].find((it) => value instanceof rpc[it])
    if (kind) members.set(name, `${name}: /* @__PURE__ */ new ${kind}(${JSON.stringify(value.method) ?? ''})`)
    else if (typeof value === 'string' || typeof value === 'number')
      members.set(name, `${name}: ${JSON.stringify(value)}`)
  }
  return members
}
