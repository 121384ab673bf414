import type { File } from '@gotc/syntax'
import type { Package } from '@gotc/types'
import { declaredNames } from './imports/scopes'
import type { Surroundings } from './imports/usage'
import { assumedName, looksStandard } from './nodes/paths'

/** The package that code is written for. An analyzer's pass will do, and so will a package from the loader. */
export interface RewriteOptions {
  /**
   * The package, or its import path. Its own names are then written bare, and names that it cannot reach are refused.
   * A checked package also tells what it declares, and what its imports are called.
   */
  readonly package?: Package | string
  /** Its files. No import takes a name that they declare, and nodes that come from them keep their text. */
  readonly files?: readonly File[]
  /** The language experiments that are on. */
  readonly experiments?: readonly string[]
}

export function surroundingsOf({ package: given, files = [] }: RewriteOptions, edited?: File): Surroundings {
  const pkg = typeof given === 'string' ? undefined : given
  const declared = new Set(pkg ? [] : files.filter((file) => file !== edited).flatMap(declaredNames))
  const imported = (path: string): Package | undefined => pkg?.imports.find((it) => it.path === path && !it.fake)
  return {
    home: typeof given === 'string' ? given : pkg?.path,
    declares: (name) => declared.has(name) || pkg?.scope.lookup(name) !== undefined,
    packageName: (path) => imported(path)?.name ?? (looksStandard(path) ? assumedName(path) : undefined),
    lacks: (path, name) => imported(path) !== undefined && imported(path)?.scope.lookup(name) === undefined,
  }
}
