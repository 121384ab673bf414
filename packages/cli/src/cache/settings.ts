import { homedir } from 'node:os'
import { isAbsolute, join, resolve } from 'node:path'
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
  const folder = env.GOTC_CACHE ? resolve(env.GOTC_CACHE) : defaultFolder(env)
  return folder === undefined ? undefined : { folder, limitInBytes: megabytes * 1e6 }
}

function defaultFolder(env: NodeJS.ProcessEnv): string | undefined {
  const system = process.platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME
  if (system && isAbsolute(system)) return join(system, 'gotc')
  try {
    const home = homedir()
    return home ? join(home, process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'gotc') : undefined
  } catch {
    // A container's user may have no home.
    return undefined
  }
}
