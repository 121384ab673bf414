import { join, resolve } from 'node:path'
import { type FileSystem, type GraphOptions, loadGraph, memoryFileSystem } from '@gotc/loader'
import { type File, parseFile } from '@gotc/syntax'
import { messageOf, UsageError } from '../../exit'

export interface CaseSource {
  readonly path: string
  readonly bytes: Uint8Array
  /** The file, parsed as far as its imports. */
  readonly header: File
}

/** The file at `path`, or the Go files in that folder, less those that their build constraint excludes. */
export function readCase(path: string, options: GraphOptions): CaseSource[] {
  const { fileSystem, dir } = options
  try {
    return filesAt(resolve(dir, path), fileSystem)
      .map((file) => {
        const bytes = fileSystem.readFile(file)
        if (!bytes) throw new Error('no such file or directory')
        return { path: file, bytes, header: parseFile(file, bytes, { importsOnly: true }) }
      })
      .filter(({ header }) => !isExcluded(header, options))
  } catch (error) {
    throw new UsageError(`cannot verify ${path}: ${messageOf(error)}`)
  }
}

function filesAt(path: string, fileSystem: FileSystem): string[] {
  const entries = fileSystem.readDirectory(path)
  if (!entries) return [path]
  const names = entries.filter(({ name, kind }) => kind !== 'directory' && name.endsWith('.go')).map(({ name }) => name)
  if (names.length === 0) throw new Error('it holds no Go files')
  return names.sort().map((name) => join(path, name))
}

/** Asks the loader about a file with the same opening comments. A case's name and its imports have no say. */
function isExcluded({ text, package: packageKeyword }: File, { goos, goarch, tags, env }: GraphOptions): boolean {
  const opening = text.slice(0, Math.max(0, packageKeyword))
  if (!opening.includes('build')) return false
  const fileSystem = memoryFileSystem({
    '/m/go.mod': 'module m',
    '/m/always.go': 'package p',
    '/m/asked.go': `${opening}package p`,
  })
  const host = { fileSystem, dir: '/m', env: { ...env, GOWORK: 'off', GOROOT: '', GOPATH: '', GOMODCACHE: '' } }
  const [node] = loadGraph(['.'], { ...host, goos, goarch, tags }).packages
  return node !== undefined && node.problems.length === 0 && !node.files.includes('/m/asked.go')
}
