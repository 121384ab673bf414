import { isAbsolute, resolve } from 'node:path'
import type { FileSystem } from './files/file-system'
import { cacheFolder } from './node/cache-folder'
import { diskFileSystem } from './node/disk'
import { chosenVariables, goEnvironment } from './node/environment'
import type { Environment, Host } from './options'

export { cacheFolder, chosenVariables, diskFileSystem }

/** Choices for {@link nodeHost}. */
export interface NodeHostOptions {
  /** The directory to load in, absolute or relative to the working directory, which is the default. */
  readonly dir?: string
  /** The variables to go by in place of `process.env`. */
  readonly env?: Environment
}

/**
 * This machine: its disk, and Go's environment with its defaults and its `go env -w` file. Unless GOROOT is set, the
 * `go` on PATH is located to find it. No program is run.
 */
export function nodeHost({ dir = '.', env = process.env }: NodeHostOptions = {}): Required<Host> {
  const fileSystem = diskFileSystem()
  return {
    fileSystem,
    dir: isAbsolute(dir) ? resolve(dir) : resolve(workingDirectory(fileSystem, env), dir),
    env: goEnvironment(env),
  }
}

/** Like Go, this prefers the shell's spelling, so that paths through a symbolic link stay as the user knows them. */
function workingDirectory(fileSystem: FileSystem, { PWD }: Environment): string {
  const real = process.cwd()
  try {
    return PWD && isAbsolute(PWD) && fileSystem.realPath(PWD) === real ? PWD : real
  } catch {
    return real
  }
}
