import type { Failure } from '@gotc/loader'
import type { Finding } from '@gotc/project'
import type { Program } from './program'
import type { Problem, Remark } from './protocol'

/** All that is wrong with a program: what kept it from loading, its errors, and then the warnings. */
export async function problemsOf(program: Program): Promise<Problem[]> {
  const { snapshot, workspace } = program
  // The analyzers bring the rewriter and the formatter, which nothing else needs.
  const analyzers = workspace.vet ? (await import('@gotc/vet')).analyzers : []
  const { failures, findings } = await (workspace.vet
    ? snapshot.with({ settings: { analyzers } }).findings()
    : snapshot.diagnostics())
  const isWarning = ({ code }: Finding): boolean => analyzers.some(({ name }) => name === code)
  return [
    ...failures.map(failureOf),
    ...findings.filter((finding) => !isWarning(finding)).map((finding) => problemOf(program, 'error', finding)),
    ...findings.filter(isWarning).map((finding) => problemOf(program, 'warning', finding)),
    ...skippedFiles(program),
  ]
}

function failureOf({ kind, message }: Failure): Problem {
  return { severity: 'error', code: kind, message, notes: [] }
}

function problemOf(program: Program, severity: Problem['severity'], finding: Finding): Problem {
  const { code, message, source, notes, suggestion } = finding
  const remarks = notes.map((note): Remark => ({ message: note.message, location: program.locatePlace(note) }))
  if (suggestion !== undefined) remarks.push({ message: `did you mean ${suggestion}?` })
  const location = program.locate(source.name, source.pos, source.end)
  return { severity, code, message, location, notes: remarks }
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
