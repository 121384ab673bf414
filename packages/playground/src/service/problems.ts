import { type AnalyzerDiagnostic, analyze } from '@gotc/analysis'
import type { PackageDiagnostic } from '@gotc/loader'
import { analyzers } from '@gotc/vet'
import type { Program } from './program'
import type { Problem, Remark } from './protocol'

/** All that is wrong with a program: what kept it from loading, its errors, and then the warnings. */
export function problemsOf(program: Program): Problem[] {
  const { failures, diagnostics } = program.loaded
  return [
    ...failures.map(({ kind, message }): Problem => ({ severity: 'error', code: kind, message, notes: [] })),
    ...diagnostics.map((diagnostic) => problemOf(program, 'error', diagnostic)),
    ...(program.workspace.vet ? vetFindings(program) : []),
    ...skippedFiles(program),
  ]
}

function problemOf(
  program: Program,
  severity: Problem['severity'],
  diagnostic: PackageDiagnostic | AnalyzerDiagnostic,
): Problem {
  const { code, message, source, notes } = diagnostic
  const suggestion = 'suggestion' in diagnostic ? diagnostic.suggestion : undefined
  const remarks = notes.map((note): Remark => ({ message: note.message, location: program.locatePlace(note) }))
  if (suggestion !== undefined) remarks.push({ message: `did you mean ${suggestion}?` })
  const location = program.locate(source.name, source.pos, source.end)
  return { severity, code, message, location, notes: remarks }
}

function vetFindings(program: Program): Problem[] {
  const { diagnostics, failures } = analyze(program.loaded.packages, analyzers)
  // A package and its variant for tests have the same findings.
  const distinct = new Map(diagnostics.map((it) => [`${it.source.name}:${it.source.pos}:${it.message}`, it]))
  return [
    ...[...distinct.values()].map((diagnostic) => problemOf(program, 'warning', diagnostic)),
    ...failures.map(
      ({ analyzer, message }): Problem => ({
        severity: 'warning',
        code: analyzer,
        message: `the analyzer failed, which is a bug in gotc: ${message}`,
        notes: [],
      }),
    ),
  ]
}

/** Without these, a file that Go ignores would seem to be free of errors. */
function skippedFiles(program: Program): Problem[] {
  return program.workspace.files
    .filter(({ name }) => !program.isInBuild(name))
    .map(({ name }) => ({
      severity: 'warning',
      code: 'NotChecked',
      message: `${name} is not checked: it is not part of the build for linux/amd64`,
      location: program.locate(name, 0, 0),
      notes: [],
    }))
}
