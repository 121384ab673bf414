import type { Failure } from '@gotc/loader'
import type { Problem } from '@gotc/service'
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver'
import type { View } from '../text/view'

/** A note goes into the message if it has no place, or the client could not show one. */
export function diagnosticOf(problem: Problem, view: View): Diagnostic {
  const { file, severity, code, message, notes, suggestion, documentation, unnecessary } = problem
  const showsPlaces = view.client.textDocument?.publishDiagnostics?.relatedInformation
  const related = notes.flatMap(({ message, location }) =>
    location && showsPlaces ? { message, location: view.location(location) } : [],
  )
  const inline = notes.filter(({ location }) => !(location && showsPlaces)).map((note) => note.message)
  if (suggestion !== undefined) inline.push(`did you mean ${suggestion}?`)
  return {
    range: view.linesOf(file).rangeOf(problem),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: severity === 'error' ? 'gotc' : 'gotc vet',
    code,
    message: [message, ...inline].join('\n'),
    ...(documentation && { codeDescription: { href: documentation } }),
    ...(unnecessary && { tags: [DiagnosticTag.Unnecessary] }),
    ...(related.length > 0 && { relatedInformation: related }),
  }
}

/** A failure stands on the line that it names, or else atop each Go file, which must not seem to be in order. */
export function failureIn(file: string, { kind, message }: Failure): Diagnostic[] {
  const named = message.startsWith(`${file}:`) ? /^(?:(\d+):)*\s*/.exec(message.slice(file.length + 1)) : null
  if (kind === 'pattern' || !(named || file.endsWith('.go'))) return []
  const line = Math.max(Number.parseInt(named?.[0] ?? '', 10) || 1, 1) - 1
  return [
    {
      range: { start: { line, character: 0 }, end: { line: line + 1, character: 0 } },
      severity: DiagnosticSeverity.Error,
      source: 'gotc',
      code: 'NotChecked',
      message: named ? message.slice(file.length + 1 + named[0].length) : message,
    },
  ]
}
