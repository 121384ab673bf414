import type { Diagnosis, Problem } from '@gotc/service'
import { type MessageConnection, PublishDiagnosticsNotification } from 'vscode-languageserver'
import type { View } from '../text/view'
import { diagnosticOf, failureIn } from './translate'

interface Posting {
  /** The editor's name for the file, which it may change by opening it. */
  readonly uri: string
  readonly json: string
  /** What only the analyzers and the rules of the build found in the file, and the text that it was about. */
  readonly late: readonly Problem[]
  readonly text: string
}

/** What the editor has been told. It is not told the same twice. */
export class Board {
  private readonly postings = new Map<string, Posting>()

  constructor(private readonly connection: MessageConnection) {}

  /** @param isLastWord If not, the earlier late problems stay until there is one, so that they do not flicker. */
  post(file: string, view: View, { problems, failures }: Diagnosis, isLastWord: boolean): void {
    const before = this.postings.get(file)
    const text = problems.length > 0 || before?.late.length ? (view.snapshot.text(file) ?? '') : ''
    const carried = isLastWord || !before ? [] : carriedOver(before, text)
    const all = [...problems, ...carried]
    const diagnostics = [
      ...failures.flatMap((failure) => failureIn(file, failure)),
      ...all.map((problem) => diagnosticOf(problem, view)),
    ]
    const params = { uri: view.uriOf(file), version: view.versionOf(file), diagnostics }
    const json = JSON.stringify(params)
    const late = all.filter(({ severity, fromBuild }) => severity === 'warning' || fromBuild)
    this.postings.set(file, { uri: params.uri, json, late, text: late.length > 0 ? text : '' })
    if (json !== before?.json) this.connection.sendNotification(PublishDiagnosticsNotification.type, params)
  }

  keepOnly(keeps: (file: string, hasLate: boolean) => boolean): void {
    for (const [file, { uri, late }] of this.postings) {
      if (keeps(file, late.length > 0)) continue
      this.postings.delete(file)
      this.connection.sendNotification(PublishDiagnosticsNotification.type, { uri, diagnostics: [] })
    }
  }
}

/** The late problems that lie before or after all that changed, where they are now. */
function carriedOver({ late, text: before }: Posting, after: string): readonly Problem[] {
  if (late.length === 0 || before === after) return late
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  let tail = 0
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const growth = after.length - before.length
  return late.flatMap((problem) => {
    if (problem.end <= head) return { ...problem, notes: [] }
    if (problem.pos < before.length - tail) return []
    return { ...problem, pos: problem.pos + growth, end: problem.end + growth, notes: [] }
  })
}
