/** Tests an analyzer against Go files that say, in comments, what it should report. */
import { type CheckOptions, check } from '@gotc/checker'
import { unquote } from '@gotc/constant'
import { type File, LineIndex, parseFile } from '@gotc/syntax'
import { type Importer, type Package, sizesFor } from '@gotc/types'
import type { Analyzer, OptionValues, TextFile } from './analyzer'
import { type AnalysisUnit, analyze } from './driver/analyze'
import type { AnalyzerDiagnostic } from './driver/outcome'
import { textFileOf } from './driver/text-file'
import { applyFixes } from './fixes'

/** Choices for {@link testAnalyzer}. */
export interface TestOptions {
  /** Gives the packages that are not among the sources, such as `stdlibImporter()`. */
  readonly importer?: Importer
  /** The language version, such as `go1.21`. The default is the latest. */
  readonly goVersion?: string
  /** The target operating system. The default is linux. */
  readonly goos?: string
  /** The target architecture. The default is amd64. */
  readonly goarch?: string
  /** Values for the analyzer's options. */
  readonly options?: OptionValues
  /** The names of the sources that are not part of the build, and so are among the `ignoredFiles`. */
  readonly ignored?: readonly string[]
}

/** What a test that passed found. */
export interface TestResult {
  /** All that the analyzer reported. */
  readonly diagnostics: readonly AnalyzerDiagnostic[]
  /** The text of each source after the first fix of every diagnostic. */
  readonly fixed: Readonly<Record<string, string>>
}

const WANT = /^(?:\/\/|\/\*)\s*want\s(.*?)(?:\*\/)?$/s
/** In what is not parsed, and after a directive, which takes the rest of its line. */
const TRAILING_WANT = /\/\/[ \t]*want\s(.*)/
const STRING_LITERAL = /"(?:[^"\\\n]|\\.)*"|`[^`]*`/g

/**
 * Runs an analyzer on Go sources, in which `// want "regexp"` expects a diagnostic on that line. A comment may hold
 * several Go string literals, one for each diagnostic. It works under any test runner.
 *
 * @param sources Text by file name. A file's folder is the import path of its package. Those that do not end in `.go` are
 *   its `otherFiles`.
 * @throws Error Listing each diagnostic that is unexpected or missing, each error in the Go, and each analyzer failure.
 */
export function testAnalyzer(
  analyzer: Analyzer,
  sources: Readonly<Record<string, string>>,
  options: TestOptions = {},
): TestResult {
  const { ignored = [] } = options
  const unknown = ignored.find((name) => !Object.hasOwn(sources, name))
  if (unknown !== undefined) throw new Error(`the ignored file ${unknown} is not among the sources`)
  const all = Object.entries(sources).map(([fileName, text]) =>
    isChecked(fileName, ignored) ? parseFile(fileName, text) : textFileOf({ fileName, text }),
  )
  const files = all.filter(isParsed)
  if (files.length === 0) throw new Error('there are no sources to test')
  const sizes = sizesFor(options.goarch ?? 'amd64')
  if (sizes === undefined) throw new Error(`unknown architecture ${options.goarch}`)
  const problems: string[] = []
  const units = checkFolders(files, { importer: options.importer, goVersion: options.goVersion, sizes }, problems)
  const { diagnostics, failures } = analyze(
    units.map((unit) => withOtherFiles(unit, all, ignored)),
    [analyzer],
    { goos: options.goos, goarch: options.goarch, sizes, options: { [analyzer.name]: options.options ?? {} } },
  )
  for (const { analyzer: name, message, stack } of failures) problems.push(`${name} failed: ${stack ?? message}`)
  const reportedIn = (file: TextFile): AnalyzerDiagnostic[] =>
    diagnostics.filter((it) => it.source.name === file.fileName)
  if (problems.length === 0) problems.push(...all.flatMap((file) => mismatches(file, reportedIn(file))))
  if (problems.length > 0) throw new Error(problems.join('\n'))

  const fixed = all.map((file): [string, string] => {
    const fixes = reportedIn(file).flatMap((diagnostic) => diagnostic.fixes.slice(0, 1))
    return [file.fileName, applyFixes(file.text, fixes).text]
  })
  return { diagnostics, fixed: Object.fromEntries(fixed) }
}

/** A Go source need not have an extension. */
function isChecked(fileName: string, ignored: readonly string[]): boolean {
  return !ignored.includes(fileName) && (fileName.endsWith('.go') || !/\.\w+$/.test(fileName))
}

function isParsed(file: TextFile): file is File {
  return 'kind' in file
}

function withOtherFiles(unit: AnalysisUnit, all: readonly TextFile[], ignored: readonly string[]): AnalysisUnit {
  const prefixOf = ({ fileName }: TextFile): string => fileName.slice(0, fileName.lastIndexOf('/') + 1)
  const beside = all.filter((file) => !isParsed(file) && prefixOf(file) === prefixOf(unit.files[0]))
  return {
    ...unit,
    otherFiles: beside.filter(({ fileName }) => !ignored.includes(fileName)),
    ignoredFiles: beside.filter(({ fileName }) => ignored.includes(fileName)),
  }
}

/** Checks each folder as a package, when it is first imported or else in the order given. */
function checkFolders(files: readonly File[], options: CheckOptions, problems: string[]): AnalysisUnit[] {
  const units: AnalysisUnit[] = []
  const packages = new Map<string, Package | undefined>()
  const importer: Importer = {
    import(path) {
      const own = files.filter((file) => folderOf(file) === path)
      if (own.length === 0) return options.importer?.import(path) ?? { reason: 'it is not among the sources' }
      if (!packages.has(path)) {
        packages.set(path, undefined)
        const result = check(path, own, { ...options, importer, cgo: true })
        const syntaxErrors = own.flatMap((file) => file.errors.map((it) => ({ ...file.position(it.pos), ...it })))
        for (const { file, line, message } of [...syntaxErrors, ...result.diagnostics])
          problems.push(`${file}:${line}: ${message}`)
        packages.set(path, result.package)
        units.push({ ...result, files: own })
      }
      return packages.get(path) ?? { reason: 'import cycle' }
    },
  }
  for (const file of files) importer.import(folderOf(file))
  return units
}

function folderOf({ fileName, name }: File): string {
  return fileName.includes('/') ? fileName.slice(0, fileName.lastIndexOf('/')) : name.name
}

/** What follows each `want`, with its line. */
function expectationsIn(file: TextFile, lines: LineIndex): [line: number, wanted: string | undefined][] {
  if (!isParsed(file)) return file.text.split('\n').map((text, index) => [index + 1, TRAILING_WANT.exec(text)?.[1]])
  return file.comments
    .flatMap((group) => group.list)
    .map(({ pos, text }) => [lines.lineAt(pos), (text.startsWith('//go:') ? TRAILING_WANT : WANT).exec(text)?.[1]])
}

function mismatches(file: TextFile, diagnostics: readonly AnalyzerDiagnostic[]): string[] {
  const lines = new LineIndex(file.text)
  const lineOf = (pos: number): number => lines.lineAt(pos)
  const unmatched = new Set(diagnostics)
  const problems: string[] = []
  for (const [line, wanted] of expectationsIn(file, lines)) {
    if (wanted === undefined) continue
    const patterns = patternsIn(wanted)
    if (!patterns) problems.push(`${file.fileName}:${line}: want needs regular expressions in Go string literals`)
    for (const pattern of patterns ?? []) {
      const match = [...unmatched].find(({ source, message }) => lineOf(source.pos) === line && pattern.test(message))
      if (match) unmatched.delete(match)
      else problems.push(`${file.fileName}:${line}: no diagnostic matches ${pattern}`)
    }
  }
  for (const { source, message } of unmatched)
    problems.push(`${file.fileName}:${lineOf(source.pos)}: unexpected diagnostic: ${message}`)
  return problems
}

function patternsIn(text: string): RegExp[] | undefined {
  const patterns = (text.match(STRING_LITERAL) ?? []).map(unquote)
  if (patterns.length === 0 || text.replace(STRING_LITERAL, '').trim() !== '') return undefined
  try {
    return patterns.every((pattern) => pattern !== null) ? patterns.map((pattern) => new RegExp(pattern)) : undefined
  } catch {
    return undefined
  }
}
