import { download, memoryModuleStore } from '@gotc/download'
import { memoryFileSystem } from '@gotc/loader'

/** Downloads as a web page would: with the web's fetch, and all in memory. `kept` lists the entries that were stored. */
export async function run(files, GOPROXY, { proxies, patience, ...options } = {}) {
  const fileSystem = memoryFileSystem(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`/m/${name}`, text])),
  )
  const memory = memoryModuleStore()
  const kept = []
  const store = {
    mount: memory.mount,
    put(entry, contents) {
      kept.push(...contents.keys())
      return memory.put(entry, contents)
    },
  }
  const host = { fileSystem, dir: '/m' }
  const source = { fetch, store, proxies: { GOPROXY, ...proxies }, patience: { backoff: 1, ...patience } }
  const result = await download(['./...'], { ...host, ...source, ...options })
  return { ...result, kept, host: store.mount(host), problem: result.failures.map(({ message }) => message).join('\n') }
}
