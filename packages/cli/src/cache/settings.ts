import { cacheFolder } from '@gotc/loader/node'
import { UsageError } from '../exit'

export interface CacheSettings {
  readonly folder: string
  readonly limitInBytes: number
}

const DEFAULT_LIMIT_MB = 256

/** Where the cache lies and how large it may grow, or `undefined` if it is off. */
export function cacheSettings(env: NodeJS.ProcessEnv): CacheSettings | undefined {
  if (env.GOTC_CACHE === 'off') return undefined
  const megabytes = Number(env.GOTC_CACHE_MB || DEFAULT_LIMIT_MB)
  if (!(megabytes > 0)) throw new UsageError(`GOTC_CACHE_MB must be a positive number, not "${env.GOTC_CACHE_MB}"`)
  const folder = cacheFolder(env)
  return folder === undefined ? undefined : { folder, limitInBytes: megabytes * 1e6 }
}
