// How the bundle is compiled, both by the build, which saves V8's code for it, and by the launcher, which reuses that.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

export function bundlePath(folder: string): string {
  return join(folder, 'bundle.js')
}

/** Only the Node that built the bundle finds a code cache. Any other compiles as usual. */
export function codeCachePath(folder: string): string {
  return join(folder, `bundle-${process.version}-${process.platform}-${process.arch}.cache`)
}

/** The script evaluates to a function of `require` and the launcher's path. */
export function compileBundle(folder: string, cachedData: Buffer | undefined): Script {
  const filename = bundlePath(folder)
  return new Script(`(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`, { filename, cachedData })
}
