import type { Note } from '@gotc/checker'
import type { Failure } from '@gotc/loader'
import type { FileQuestionOptions, Finding, Snapshot, Verdict } from '@gotc/project'
import { LineIndex } from '@gotc/syntax'
import type { Location } from './places'

/** An error, or as a warning what an analyzer found. */
export interface Problem extends Location {
  readonly severity: 'error' | 'warning'
  /** The error's code or the analyzer's name. */
  readonly code: string
  readonly message: string
  /** A note has no location if a line directive leads out of the program. */
  readonly notes: readonly { readonly message: string; readonly location?: Location }[]
  /** For an unknown name, a known one that is spelled nearly the same. */
  readonly suggestion?: string
  /** The address of Go's page about the code. gotc's own codes have none. */
  readonly documentation?: string
  /** Whether the code at fault could simply be deleted. */
  readonly unnecessary: boolean
  /** Set on what is reported only under the project's `buildRules`. */
  readonly fromBuild?: true
}

/** What is wrong, and what kept the search from being whole. */
export interface Diagnosis {
  readonly problems: readonly Problem[]
  readonly failures: readonly Failure[]
}

export interface DiagnoseOptions extends FileQuestionOptions {
  /** One file instead of all the matched packages. After an edit within a function, only that is checked. */
  readonly file?: string
  /** Whether to run the project's analyzers too, which takes longer. */
  readonly analyze?: boolean
}

const UNNECESSARY = new Set(['UnusedImport', 'UnusedVar', 'UnusedLabel', 'unreachable'])
const OWN_CODES = new Set(['SyntaxError', 'ForbiddenImport', 'InvalidBuildConstraint', 'LimitExceeded', 'InvalidTuple'])

/** The analyzers that `go vet` has too, by the folders that they have there. */
const VET_PASSES = new Map([
  ['composites', 'composite'],
  ['copylocks', 'copylock'],
  ...`appends asmdecl assign atomic bools buildtag cgocall defers directive errorsas framepointer hostport httpresponse
    ifaceassert loopclosure lostcancel nilfunc printf shift sigchanyzer slog stdmethods stdversion stringintconv structtag
    testinggoroutine tests timeformat unmarshal unreachable unsafeptr unusedresult waitgroup`
    .split(/\s+/)
    .map((name) => [name, name] as const),
])

/** The problems of a snapshot, sorted by place. They stand in the text as it is, whatever line directives say. */
export async function diagnose(snapshot: Snapshot, options: DiagnoseOptions = {}): Promise<Diagnosis> {
  const { findings, failures } = await verdictOf(snapshot, options)
  const texts = new Texts(snapshot)
  return { problems: findings.map((finding) => problemOf(finding, texts)), failures }
}

function verdictOf(snapshot: Snapshot, { file, analyze, ...options }: DiagnoseOptions): Promise<Verdict> {
  if (file === undefined) return analyze ? snapshot.findings(options) : snapshot.diagnostics(options)
  return analyze ? snapshot.findingsOf(file, options) : snapshot.diagnosticsOf(file, options)
}

function problemOf({ code, message, source, notes, suggestion, fixes, fromBuild }: Finding, texts: Texts): Problem {
  // Only what an analyzer reports has a list of fixes, even if an empty one.
  const isWarning = fixes !== undefined
  return {
    ...(source.end > source.pos
      ? { file: source.name, pos: source.pos, end: source.end }
      : texts.wordAt(source.name, source.pos)),
    severity: isWarning ? 'warning' : 'error',
    code,
    message,
    notes: notes.map((note) => ({ message: note.message, location: texts.locate(note) })),
    suggestion,
    documentation: isWarning ? analyzerPage(code) : fromBuild ? undefined : errorPage(code),
    unnecessary: UNNECESSARY.has(code),
    ...(fromBuild && { fromBuild }),
  }
}

function errorPage(code: string): string | undefined {
  return OWN_CODES.has(code) ? undefined : `https://pkg.go.dev/internal/types/errors#${code}`
}

function analyzerPage(name: string): string | undefined {
  const folder = VET_PASSES.get(name)
  return folder && `https://pkg.go.dev/golang.org/x/tools/go/analysis/passes/${folder}`
}

/** Decodes each file once. */
class Texts {
  private readonly known = new Map<string, { readonly text: string; readonly lines: LineIndex }>()

  constructor(private readonly snapshot: Snapshot) {}

  /** A point cannot be underlined, so it stands for the word that starts there. */
  wordAt(file: string, pos: number): Location {
    const word = /[\p{L}\p{Nd}_]*/uy
    word.lastIndex = pos
    return { file, pos, end: word.test(this.of(file).text) ? word.lastIndex : pos }
  }

  /** A line directive may name any file, and only those of the program are read. */
  locate({ file, line, column }: Note): Location | undefined {
    const pos = this.snapshot.packagesOf(file).length > 0 ? this.of(file).lines.offsetAt(line, column) : undefined
    return pos === undefined ? undefined : this.wordAt(file, pos)
  }

  private of(file: string): { readonly text: string; readonly lines: LineIndex } {
    let known = this.known.get(file)
    if (!known) {
      const text = this.snapshot.text(file) ?? ''
      known = { text, lines: new LineIndex(text) }
      this.known.set(file, known)
    }
    return known
  }
}
