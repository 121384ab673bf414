import { type File, type ParseOptions, parseFile } from '@gotc/syntax'
import { createNameCache } from '@gotc/syntax/internal'

/**
 * Like Go's, the parser gives up after ten errors, and the tree is then empty. The file's importers and an editor still
 * want its good declarations, so it is parsed again without that limit.
 */
export function parseKeepingDeclarations(path: string, source: string | Uint8Array, options: ParseOptions): File {
  const file = parseFile(path, source, options)
  const gaveUp = file.errors.length > 1 && file.decls.length === 0
  return gaveUp ? parseFile(path, source, { ...options, allErrors: true }) : file
}

/** About the size of the average Go file. */
const USUAL_FILE_LENGTH = 12_000

/** Lets the files of a package share their identifiers, which are then stored and hashed once. */
export function nameCacheFor(paths: readonly string[]): string[] {
  return createNameCache(paths.length * USUAL_FILE_LENGTH)
}
