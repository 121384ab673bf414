import { homedir } from 'node:os'
import { isAbsolute, join, resolve } from 'node:path'
import type { Environment } from '../options'

/** Where gotc keeps its files: what GOTC_CACHE names, else a folder in the user's cache, if the user has a home. */
export function cacheFolder(variables: Environment): string | undefined {
  const { GOTC_CACHE } = variables
  if (GOTC_CACHE && GOTC_CACHE !== 'off') return resolve(GOTC_CACHE)
  const system = process.platform === 'win32' ? variables.LOCALAPPDATA : variables.XDG_CACHE_HOME
  if (system && isAbsolute(system)) return join(system, 'gotc')
  const home = homeOf(variables) || accountHome()
  return home ? join(home, process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'gotc') : undefined
}

/** Downloads are not results that can be made again offline, so they are kept even when the cache is off. */
export function moduleStoreFolder(variables: Environment): string | undefined {
  if (variables.GOTC_MODULES) return resolve(variables.GOTC_MODULES)
  const cache = cacheFolder(variables)
  return cache && join(cache, 'modules')
}

export function homeOf(variables: Environment): string | undefined {
  return process.platform === 'win32' ? variables.USERPROFILE : variables.HOME
}

function accountHome(): string | undefined {
  try {
    return homedir()
  } catch {
    // A container's user may have no home.
    return undefined
  }
}
