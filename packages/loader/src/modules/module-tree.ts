/** Which directories belong to a module: those below its root, down to the next go.mod. */
import type { FileReader } from '../files/file-reader'
import type { Location } from './dependencies'
import { pathBelow, prefixesOf } from './import-path'
import type { Module } from './module'

/** The package `path` of a module, unless it has no Go files there or they belong to a module nested in it. */
export function packageIn(reader: FileReader, module: Module, path: string): Location[] {
  const relative = pathBelow(module.path, path)
  if (relative === undefined) return []
  const dir = reader.paths.join(module.dir, relative)
  return reader.hasGoFiles(dir) && !isInNestedModule(reader, module, relative) ? [{ path, dir, module }] : []
}

export function isInNestedModule(reader: FileReader, module: Module, relative: string): boolean {
  return prefixesOf(relative).some((prefix) => hasModFile(reader, reader.paths.join(module.dir, prefix)))
}

export function hasModFile(reader: FileReader, dir: string): boolean {
  return reader.list(dir).some(({ name, kind }) => name === 'go.mod' && kind !== 'directory')
}
