import type { Refusal } from '@gotc/loader'
import type { FuncDecl } from '@gotc/syntax'
import type { Linknames } from '../directives/linkname'
import { importOf } from '../support/imports'
import { refusalAt, spotOf } from '../support/refusal'
import type { Subject } from '../support/subject'

/** The functions that nothing in the Go files accounts for. The standard library has leave to omit bodies. */
export function missingBodies(
  { node, files }: Subject,
  linknames: Linknames,
  imported: ReadonlySet<FuncDecl>,
): Refusal[] {
  if (node.standard || files.some((file) => importOf(file, 'C'))) return []
  function isMissing(func: FuncDecl): boolean {
    const { name } = func.name
    if (func.body || name === '_' || imported.has(func)) return false
    // The checker has its own errors for `init` and for generic functions.
    return !func.type.typeParams && (func.recv !== null || (name !== 'init' && !linknames.has(name)))
  }
  return files.flatMap((file) =>
    file.decls.flatMap((decl) =>
      decl.kind === 'FuncDecl' && isMissing(decl)
        ? refusalAt(spotOf(file, decl.name), 'MissingFunctionBody', 'missing function body')
        : [],
    ),
  )
}
