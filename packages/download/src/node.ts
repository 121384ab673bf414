import type { Environment } from '@gotc/loader'
import { chosenVariables, nodeHost } from '@gotc/loader/node'
import type { Source } from './download'
import { nativeCodec } from './node/codec'
import { DiskModuleStore } from './node/disk-store'
import { nodeFetch } from './node/fetch'

export { DiskModuleStore, type StoreContents } from './node/disk-store'

/**
 * This machine's proxies, credentials and store, as its environment and `go env -w` give them. The store is the one
 * that `nodeHost` reads.
 *
 * @throws If there is no home to keep a store in, and neither GOTC_MODULES nor GOTC_CACHE names a folder.
 */
export function nodeSource(env: Environment = process.env): Source {
  const folder = nodeHost({ dir: '/', env }).env.GOTC_MODULES
  if (!folder) throw new Error('there is no home folder to keep modules in; set GOTC_MODULES')
  return {
    fetch: nodeFetch(env),
    store: new DiskModuleStore(folder),
    proxies: chosenVariables(env, /^GO(?:PROXY|PRIVATE|NOPROXY)$/),
    codec: nativeCodec,
  }
}
