import type { Diagnosis, Problem } from '@gotc/service'
import { type MessageConnection, PublishDiagnosticsNotification } from 'vscode-languageserver'
import type { View } from '../text/view'
import { diagnosticOf, failureIn } from './translate'

interface Posting {
  /** The editor's name for the file, which it may change by opening it. */
  readonly uri: string
  readonly json: string
  /** The analyzers' last word on the file, and the text that it was about. */
  readonly warnings: readonly Problem[]
  readonly text: string
}

/** What the editor has been told. It is not told the same twice. */
export class Board {
  private readonly postings = new Map<string, Posting>()

  constructor(private readonly connection: MessageConnection) {}

  /** @param isAnalyzed If not, the earlier warnings stay until the analyzers have run, so that they do not flicker. */
  post(file: string, view: View, { problems, failures }: Diagnosis, isAnalyzed: boolean): void {
    const before = this.postings.get(file)
    const text = problems.length > 0 || before?.warnings.length ? (view.snapshot.text(file) ?? '') : ''
    const carried = isAnalyzed || !before ? [] : carriedOver(before, text)
    const all = [...problems, ...carried]
    const diagnostics = [
      ...failures.flatMap((failure) => failureIn(file, failure)),
      ...all.map((problem) => diagnosticOf(problem, view)),
    ]
    const params = { uri: view.uriOf(file), version: view.versionOf(file), diagnostics }
    const json = JSON.stringify(params)
    const warnings = all.filter(({ severity }) => severity === 'warning')
    this.postings.set(file, { uri: params.uri, json, warnings, text: warnings.length > 0 ? text : '' })
    if (json !== before?.json) this.connection.sendNotification(PublishDiagnosticsNotification.type, params)
  }

  keepOnly(keeps: (file: string, hasWarnings: boolean) => boolean): void {
    for (const [file, { uri, warnings }] of this.postings) {
      if (keeps(file, warnings.length > 0)) continue
      this.postings.delete(file)
      this.connection.sendNotification(PublishDiagnosticsNotification.type, { uri, diagnostics: [] })
    }
  }
}

/** The warnings that lie before or after all that changed, where they are now. */
function carriedOver({ warnings, text: before }: Posting, after: string): readonly Problem[] {
  if (warnings.length === 0 || before === after) return warnings
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  let tail = 0
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const growth = after.length - before.length
  return warnings.flatMap((warning) => {
    if (warning.end <= head) return { ...warning, notes: [] }
    if (warning.pos < before.length - tail) return []
    return { ...warning, pos: warning.pos + growth, end: warning.end + growth, notes: [] }
  })
}
