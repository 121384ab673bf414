/** Makes the `Pass` of one analyzer, and holds it to the rules. */
import type { Info } from '@gotc/checker'
import type { Inspector } from '@gotc/inspector'
import type { File, Node } from '@gotc/syntax'
import type { GoObject, ObjectPaths, Package, Sizes } from '@gotc/types'
import { originOf } from '@gotc/types/internal'
import type { Analyzer, Json, OptionValues, Pass, Range, ReportDetails, SuggestedFix, TextFile } from '../analyzer'
import { sortedEdits } from '../fixes'
import { factPath } from './fact-paths'
import type { AnalyzerDiagnostic, PackageFacts } from './outcome'

/** What the analyzers of one package share. */
export interface Subject {
  readonly package: Package
  readonly standard: boolean
  readonly files: readonly File[]
  readonly otherFiles: readonly TextFile[]
  readonly ignoredFiles: readonly TextFile[]
  readonly info: Info
  readonly goos: string
  readonly goarch: string
  readonly sizes: Sizes
  readonly inspector: Inspector
  readonly paths: ObjectPaths
  readonly results: ReadonlyMap<Analyzer, unknown>
  factsOf(dependency: Package): PackageFacts | undefined
  lazyFactsOf?(pkg: Package): LazyFacts | undefined
}

/** @internal The facts about the objects of one package. */
export interface LazyFacts {
  /** For a declared function, and an analyzer with `factsByFunction`. */
  ofFunction(analyzer: Analyzer, func: GoObject): Json | undefined
  /** For any other. */
  ofPackage(analyzer: Analyzer): PackageFacts
}

/** What one analyzer has put out so far. */
export interface Output {
  readonly diagnostics: AnalyzerDiagnostic[]
  readonly facts: Map<GoObject, Json>
}

/** The methods are closures, so that an analyzer can destructure its pass. */
export function createPass(analyzer: Analyzer, subject: Subject, options: OptionValues, output: Output): Pass {
  const { package: pkg, files, info, goos, goarch, sizes, inspector } = subject
  const requireFacts = (): void => {
    if (!analyzer.usesFacts) throw new TypeError('an analyzer must set usesFacts to export or import facts')
  }
  return {
    package: pkg,
    standard: subject.standard,
    files,
    otherFiles: analyzer.usesOtherFiles ? subject.otherFiles : [],
    ignoredFiles: analyzer.usesOtherFiles ? subject.ignoredFiles : [],
    info,
    goos,
    goarch,
    sizes,
    inspector,
    options,
    fileOf: (node) => fileOf(subject, node),
    report(where, message, details = {}): void {
      output.diagnostics.push(diagnosticOf(subject, analyzer.name, where, message, details))
    },
    resultOf<Result>(required: Analyzer<Result>): Result {
      if (!analyzer.requires?.includes(required)) throw new TypeError(`${required.name} is not listed in requires`)
      return subject.results.get(required) as Result
    },
    exportFact(object, fact): void {
      requireFacts()
      if (object.package !== pkg) throw new TypeError(`cannot export a fact about ${object}: it is in another package`)
      // A copy through JSON reads the same whether or not it comes back from a cache.
      output.facts.set(originOf(object), JSON.parse(JSON.stringify(fact) ?? 'null'))
    },
    importFact(object): Json | undefined {
      requireFacts()
      const origin = originOf(object)
      return output.facts.has(origin) ? output.facts.get(origin) : foreignFact(analyzer, subject, origin)
    },
  }
}

function foreignFact(analyzer: Analyzer, subject: Subject, object: GoObject): Json | undefined {
  if (object.package === null) return undefined
  const lazy = subject.lazyFactsOf?.(object.package)
  if (lazy && analyzer.factsByFunction && isDeclaredFunction(object)) return lazy.ofFunction(analyzer, object)
  if (lazy && factPath(object, subject.paths) === undefined) return undefined
  if (!lazy && object.package === subject.package) return undefined
  const recorded = lazy ? lazy.ofPackage(analyzer) : subject.factsOf(object.package)
  const facts = recorded ? ownValue(recorded, analyzer.name) : analyzer.presetFacts?.(object.package.path)
  const path = facts && factPath(object, subject.paths)
  return facts && path !== undefined ? ownValue(facts, path) : undefined
}

/** A method of an interface has no declaration of its own. */
function isDeclaredFunction(object: GoObject): boolean {
  return object.kind === 'Func' && object.signature.receiver?.type.underlying.kind !== 'Interface'
}

/** `constructor` is a fine name in Go. */
function ownValue<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined
}

function fileOf({ files, inspector }: Subject, node: Node): File {
  // The first search for a node indexes them all.
  if (node.kind === 'File' && files.includes(node)) return node
  const file =
    inspector.cursorOf(node)?.closest('File')?.node ??
    files.find(({ comments }) => comments.some((group) => group === node || group.list.some((it) => it === node)))
  if (file === undefined) throw new TypeError(`this ${node.kind} is not part of the package's files`)
  return file
}

function rangeOf(subject: Subject, where: Node | Range<TextFile>): Range<TextFile> {
  if (typeof where !== 'object' || where === null) throw new TypeError('a report needs a node or a range')
  if ('kind' in where) return { file: fileOf(subject, where), pos: where.pos, end: where.end }
  if (!belongsTo(subject, where.file)) throw new TypeError("a range must name one of the package's files")
  requireWithin(where.file, where.pos, where.end)
  return where
}

function belongsTo({ files, otherFiles, ignoredFiles }: Subject, file: TextFile | undefined): boolean {
  const isSame = ({ fileName, text }: TextFile): boolean => fileName === file?.fileName && text === file.text
  return files.some((own) => own === file) || otherFiles.some(isSame) || ignoredFiles.some(isSame)
}

function requireWithin(file: TextFile, pos: number, end: number): void {
  if (!(Number.isInteger(pos) && Number.isInteger(end) && 0 <= pos && pos <= end && end <= file.text.length))
    throw new RangeError(`${pos} to ${end} is not a stretch of ${file.fileName}`)
}

export function diagnosticOf(
  subject: Subject,
  code: string,
  where: Node | Range<TextFile>,
  message: string,
  { notes = [], fixes = [] }: ReportDetails,
): AnalyzerDiagnostic {
  const { file, pos, end } = rangeOf(subject, where)
  if (typeof message !== 'string') throw new TypeError('a report needs a message')
  const { line: endLine, column: endColumn } = file.position(end)
  return {
    code,
    message,
    ...file.position(pos),
    endLine,
    endColumn,
    source: { name: file.fileName, pos, end },
    notes: notes.map((note) => {
      const range = rangeOf(subject, note.where)
      return { ...range.file.position(range.pos), message: String(note.message) }
    }),
    fixes: fixes.map((fix) => validFix(file, fix)),
  }
}

function validFix(file: TextFile, fix: SuggestedFix): SuggestedFix {
  const edits = sortedEdits(fix.edits).map(({ pos, end, text }) => ({ pos, end, text }))
  edits.forEach(({ pos, end, text }, index) => {
    requireWithin(file, pos, end)
    if (typeof text !== 'string') throw new TypeError(`an edit of the fix "${fix.message}" has no text`)
    if (index > 0 && pos < edits[index - 1].end) throw new RangeError(`the edits of the fix "${fix.message}" overlap`)
  })
  return { message: String(fix.message), edits }
}
