// How a bundle is compiled, both by the build, which saves V8's code for it, and by the launcher, which reuses that.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

/** The shell is loaded by every run, and the others by the commands that need them. */
export const BUNDLES = [
  'shell',
  'core',
  'formatter',
  'downloader',
  'watcher',
  'server',
  'reporter',
  'config',
  'builder',
] as const

export type Bundle = (typeof BUNDLES)[number]

/** Those of a worker that checks. It runs under other flags of V8, and so has code caches of its own. */
export const WORKER_BUNDLES: readonly Bundle[] = ['shell', 'core']

/** What one bundle requires to get another. */
export function specifierOf(bundle: string): string {
  return `gotc:${bundle}`
}

export function bundlePath(folder: string, bundle: Bundle): string {
  return join(folder, `${bundle}.js`)
}

/** Only the Node that built the bundle finds a code cache. Any other compiles as usual. */
export function codeCachePath(folder: string, bundle: Bundle, thread: 'main' | 'worker'): string {
  return join(folder, `${bundle}-${thread}-${process.version}-${process.platform}-${process.arch}.cache`)
}

/** A bundle is ASCII, which needs no decoding. It evaluates to a function of `require`, `module` and `__filename`. */
export function compileBundle(folder: string, bundle: Bundle, cachedData: Buffer | undefined): Script {
  const filename = bundlePath(folder, bundle)
  return new Script(readFileSync(filename, 'latin1'), { filename, cachedData })
}
