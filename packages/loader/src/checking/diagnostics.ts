/** The diagnostics that do not come from the type checker. */
import type { Diagnostic } from '@gotc/checker'
import { unquote } from '@gotc/constant'
import { type File, LineIndex } from '@gotc/syntax'
import type { Problem } from '../catalog/package-sources'
import { toText } from '../files/content'
import type { PackageNode } from '../graph/package-graph'

/** An error in a package: one of the type checker's, or one found before it ran. */
export interface PackageDiagnostic extends Omit<Diagnostic, 'code'> {
  /** The checker's code, or one for an error that is found before it runs. */
  readonly code: Diagnostic['code'] | 'SyntaxError' | 'InvalidBuildConstraint' | 'ForbiddenImport'
}

/** As much of a tree as its diagnostics take. */
export type FileOutline = Pick<File, 'fileName' | 'errors' | 'imports' | 'position'>

/** All that is reported of a package, given what the checker found. Syntax errors hide the type errors, as in Go. */
export function packageDiagnostics(
  node: PackageNode,
  files: readonly FileOutline[],
  typeErrors: readonly Diagnostic[],
  read: (path: string) => Uint8Array,
): PackageDiagnostic[] {
  const syntaxErrors = files.flatMap(firstSyntaxError)
  return [
    ...node.problems.map((problem) => constraintDiagnostic(problem, toText(read(problem.file)))),
    ...(syntaxErrors.length > 0 ? syntaxErrors : [...forbiddenImports(node, files), ...typeErrors]),
  ]
}

export function firstSyntaxError(file: FileOutline): PackageDiagnostic[] {
  return file.errors.slice(0, 1).map(({ pos, message, note }) => ({
    ...diagnosticAt(file, pos, pos, 'SyntaxError', message),
    notes: note === undefined ? [] : [{ ...file.position(pos), message: note }],
  }))
}

function constraintDiagnostic({ file, line, message }: Problem, text: string): PackageDiagnostic {
  const pos = new LineIndex(text).lineStart(line)
  const source = { name: file, pos, end: pos }
  return {
    code: 'InvalidBuildConstraint',
    message,
    file,
    line,
    column: 1,
    endLine: line,
    endColumn: 1,
    source,
    notes: [],
  }
}

/** A diagnostic at each import that resolves but is not allowed. */
function forbiddenImports(node: PackageNode, files: readonly FileOutline[]): PackageDiagnostic[] {
  return node.imports.flatMap((edge) => {
    const violation = edge.kind === 'broken' ? undefined : edge.violation
    if (violation === undefined) return []
    return files.flatMap((file) =>
      file.imports
        .filter(({ path }) => unquote(path.value) === edge.path)
        .map(({ path }) => diagnosticAt(file, path.pos, path.end, 'ForbiddenImport', violation)),
    )
  })
}

/** Sorted by place, and each once: a package and its test variant find the same errors. */
export function sortedOnce<Sorted extends Omit<Diagnostic, 'code'> & { code: string }>(
  diagnostics: readonly Sorted[],
): Sorted[] {
  const distinct = new Map(diagnostics.map((it) => [`${it.file}:${it.line}:${it.column}:${it.code}:${it.message}`, it]))
  return [...distinct.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  )
}

function diagnosticAt(
  file: FileOutline,
  pos: number,
  end: number,
  code: PackageDiagnostic['code'],
  message: string,
): PackageDiagnostic {
  const { line: endLine, column: endColumn } = file.position(end)
  return {
    code,
    message,
    ...file.position(pos),
    endLine,
    endColumn,
    source: { name: file.fileName, pos, end },
    notes: [],
  }
}
