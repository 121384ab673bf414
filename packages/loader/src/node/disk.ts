import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs'
import type { DirectoryEntry, FileSystem } from '../files/file-system'

/** The errors that mean that nothing of the right kind is at a path. */
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'])

/** This machine's files. Pipes, sockets and devices are not listed, since reading one might never end. */
export function diskFileSystem(): FileSystem {
  let buffer = new Uint8Array(0)

  function readHead(path: string, length: number): Uint8Array {
    if (buffer.length < length) buffer = new Uint8Array(length)
    const descriptor = openSync(path, 'r')
    try {
      return buffer.subarray(0, readSync(descriptor, buffer, 0, length, 0))
    } finally {
      closeSync(descriptor)
    }
  }

  return {
    pathStyle: process.platform === 'win32' ? 'windows' : 'posix',
    readFile: (path) => unlessAbsent(() => readFileSync(path)),
    readHead: (path, length) => unlessAbsent(() => readHead(path, length)),
    readDirectory: (path) => unlessAbsent(() => readdirSync(path, { withFileTypes: true }).flatMap(entryOf)),
    realPath: (path) => unlessAbsent(() => realpathSync.native(path)),
    kindOf(path) {
      const stats = unlessAbsent(() => statSync(path, { throwIfNoEntry: false }))
      if (stats?.isDirectory()) return 'directory'
      return stats?.isFile() ? 'file' : undefined
    },
  }
}

function entryOf(entry: Dirent): DirectoryEntry | [] {
  if (entry.isFile()) return { name: entry.name, kind: 'file' }
  if (entry.isDirectory()) return { name: entry.name, kind: 'directory' }
  return entry.isSymbolicLink() ? { name: entry.name, kind: 'symlink' } : []
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error
    if (ABSENT.has(String(error.code))) return undefined
    // Of "EACCES: permission denied, open '/a'" the loader needs only the cause.
    throw new Error(/^\w+: (.*?), \w+/.exec(error.message)?.[1] ?? error.message, { cause: error })
  }
}
