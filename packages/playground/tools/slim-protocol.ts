// vscode-languageserver is CommonJS, so a bundler keeps all of it. The server needs its JSON-RPC connection, and of the
// rest only constants and the names of methods. This plugin writes those out as a module from which the unused ones can
// be dropped.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'

const SLIM = '\0slim-protocol'
const LIBRARY = ['vscode-languageserver', '#runtime']
const IMPORTS = /import \{([^}]*)\} from ['"]vscode-languageserver['"]/g

const requireFromServer = createRequire(new URL('../../lsp/package.json', import.meta.url))
export const protocolPath = createRequire(requireFromServer.resolve('vscode-languageserver')).resolve(
  'vscode-languageserver-protocol',
)
const protocol = requireFromServer(protocolPath)
const rpcPath = createRequire(protocolPath).resolve('vscode-jsonrpc')
const rpc = requireFromServer(rpcPath)
const rpcFile = (name: string): string => join(dirname(rpcPath), `${name}.js`)

/** The files of the JSON-RPC library that a connection needs. The others frame messages for streams. */
const RPC_FILES = ['connection', 'messages', 'events'].map(rpcFile)

/** What a connection asks of its runtime. */
const RUNTIME = `import * as layer from ${JSON.stringify(rpcFile('ral'))}
const later = (wait) => (callback) => {
  let isDisposed = false
  wait(() => isDisposed || callback())
  return { dispose() { isDisposed = true } }
}
layer.default.install({ console, timer: { setTimeout: later(setTimeout), setImmediate: later(queueMicrotask) } })`

export function slimProtocol(): Plugin {
  const namespaces = Object.keys(protocol).filter((name) => !(name in rpc) && typeof protocol[name] === 'object')
  const constants = new Map(namespaces.map((name) => [name, membersOf(protocol[name])]))
  return {
    name: 'slim-protocol',
    enforce: 'pre',
    resolveId: (id) => (LIBRARY.includes(id) ? SLIM : undefined),
    load(id): string | undefined {
      if (id !== SLIM) return undefined
      const shared = RPC_FILES.map((file) => {
        const names = Object.keys(requireFromServer(file)).join(', ')
        return `import { ${names} } from ${JSON.stringify(file)}; export { ${names} }`
      })
      const own = [...constants].map(
        ([name, members]) => `export const ${name} = { ${[...members.values()].join(', ')} }`,
      )
      return [RUNTIME, ...shared, ...own].join('\n')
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
    else if (name !== 'messageDirection' && (typeof value === 'string' || typeof value === 'number'))
      members.set(name, `${name}: ${JSON.stringify(value)}`)
  }
  return members
}
