import type { Info } from '@gotc/checker'
import { Inspector } from '@gotc/inspector'
import type { File } from '@gotc/syntax'
import { compareText } from '@gotc/syntax/internal'
import { ObjectPaths, type Package, Sizes, sizesFor } from '@gotc/types'
import type { Analyzer, Json, OptionValues } from '../analyzer'
import { agreementAmong, type Examined, IGNORE_CODE, Silencer } from '../ignores/silence'
import { factPath } from './fact-paths'
import { Gathered } from './gathered'
import { optionsOf } from './options'
import type { AnalysisResult, AnalyzerDiagnostic, AnalyzerFailure, PackageAnalysis, PackageFacts } from './outcome'
import { createPass, diagnosticOf, type LazyFacts, type Output, type Subject } from './pass'
import { orderAnalyzers } from './plan'
import { type NamedText, textFileOf } from './text-file'

/** A checked package: the result of `check` with its files, or one of the loader's packages. */
export interface AnalysisUnit {
  /** Without this or `info`, there is nothing to analyze. */
  readonly package: Package | undefined
  /** Whether it is one of Go's own. */
  readonly standard?: boolean
  readonly files: readonly File[]
  /** Its files that are not Go. */
  readonly otherFiles?: readonly NamedText[]
  /** The files of its folder that are not part of the build. */
  readonly ignoredFiles?: readonly NamedText[]
  /** The facts about its syntax. */
  readonly info: Info | undefined
  /** Its errors. If there are any, only analyzers with `runDespiteErrors` run. */
  readonly diagnostics?: readonly unknown[]
  /** Set for a dependency: only what facts take is run, and nothing is reported. */
  readonly factsOnly?: boolean
}

/** What users choose about an analysis. It is plain data. */
export interface AnalysisSettings {
  /** The values of options, by analyzer. Those of analyzers that do not run are passed over. */
  readonly options?: Readonly<Record<string, OptionValues>>
  /** Whether `//nolint` and `//nolint:govet` silence findings, as `//gotc:ignore` always does. */
  readonly nolint?: boolean
  /** The analyzers that exist beside those that run. If it is given, a `//gotc:ignore` that names any other is reported. */
  readonly otherAnalyzers?: readonly string[]
}

/** Choices for {@link analyze}. */
export interface AnalyzeOptions extends AnalysisSettings {
  /** The operating system that the files were chosen for. The default is linux. */
  readonly goos?: string
  /** Likewise the architecture. The default is amd64. */
  readonly goarch?: string
  /** The sizes that the packages were checked with. The default is those of `goarch`. */
  readonly sizes?: Sizes
}

/** Choices for {@link analyzePackage}. */
export interface AnalyzePackageOptions extends AnalyzeOptions {
  /** The `facts` from the analysis of a direct or indirect dependency, or `undefined` if it was not analyzed. */
  factsOf?(dependency: Package): PackageFacts | undefined
  /** @internal Is asked before `factsOf`. It gives the facts of a package that is analyzed only as they are wanted. */
  lazyFactsOf?(pkg: Package): LazyFacts | undefined
}

/**
 * Runs analyzers on packages, each of which must come after those it imports. Facts pass from one to the next.
 * A file that is in two units, as in a package and its variant with tests, has its findings listed once.
 *
 * @throws TypeError As {@link orderAnalyzers} does, or if an option is wrong. An analyzer that throws is listed among the
 * failures instead.
 */
export function analyze(
  units: Iterable<AnalysisUnit>,
  analyzers: readonly Analyzer[],
  options: AnalyzeOptions = {},
): AnalysisResult {
  const facts = new WeakMap<Package, PackageFacts>()
  const diagnostics = new Gathered<AnalyzerDiagnostic>(({ code, source, message }) => [code, source, message])
  const failures = new Gathered<AnalyzerFailure>(({ analyzer, message }) => [analyzer, message])
  const examined: Examined<AnalyzerDiagnostic>[] = []
  for (const unit of units) {
    const analysis = analyzePackage(unit, analyzers, { ...options, factsOf: (dependency) => facts.get(dependency) })
    if (!unit.package || !unit.info) continue
    facts.set(unit.package, analysis.facts)
    diagnostics.add(unit.package.path, analysis.diagnostics)
    failures.add(unit.package.path, analysis.failures)
    if (!unit.factsOnly) examined.push({ files: unit.files.map((it) => it.fileName), findings: analysis.diagnostics })
  }
  return { diagnostics: diagnostics.items.filter(agreementAmong(examined)), failures: failures.items }
}

/** One step of {@link analyze}, for a caller that schedules packages and keeps their facts itself. */
export function analyzePackage(
  unit: AnalysisUnit,
  analyzers: readonly Analyzer[],
  {
    goos = 'linux',
    goarch = 'amd64',
    sizes = sizesFor(goarch) ?? new Sizes(8, 8),
    factsOf = () => undefined,
    lazyFactsOf,
    ...settings
  }: AnalyzePackageOptions = {},
): PackageAnalysis {
  const { package: pkg, files, info } = unit
  const planned = plan(unit, analyzers)
  if (!pkg || !info || planned.length === 0) return { diagnostics: [], failures: [], facts: {} }

  const results = new Map<Analyzer, unknown>()
  const [inspector, paths] = [new Inspector(files), new ObjectPaths()]
  const [otherFiles, ignoredFiles] = [unit.otherFiles ?? [], unit.ignoredFiles ?? []].map((all) => all.map(textFileOf))
  const subject: Subject = {
    package: pkg,
    standard: unit.standard ?? false,
    files,
    otherFiles,
    ignoredFiles,
    info,
    goos,
    goarch,
    sizes,
    inspector,
    paths,
    results,
    factsOf,
    lazyFactsOf,
  }
  const reports = new Map<string, AnalyzerDiagnostic[]>()
  const failures: AnalyzerFailure[] = []
  const facts: [string, Record<string, Json>][] = []
  for (const analyzer of planned) {
    const output: Output = { diagnostics: [], facts: new Map() }
    const ending = run(analyzer, subject, optionsOf(analyzer, settings.options?.[analyzer.name]), output)
    if (!('result' in ending)) {
      failures.push({ analyzer: analyzer.name, package: pkg.path, message: ending.message, stack: ending.stack })
      continue
    }
    results.set(analyzer, ending.result)
    if (!unit.factsOnly && analyzers.includes(analyzer)) reports.set(analyzer.name, output.diagnostics)
    const exported = factsByPath(output, paths)
    if (exported.length > 0) facts.push([analyzer.name, Object.fromEntries(exported)])
  }
  const diagnostics = unit.factsOnly ? [] : afterIgnores(reports, subject, analyzers, settings, hasErrors(unit))
  return { diagnostics: diagnostics.sort(byPlace), failures, facts: Object.fromEntries(facts) }
}

function afterIgnores(
  reports: ReadonlyMap<string, readonly AnalyzerDiagnostic[]>,
  subject: Subject,
  analyzers: readonly Analyzer[],
  { nolint = false, otherAnalyzers }: AnalysisSettings,
  isBroken: boolean,
): AnalyzerDiagnostic[] {
  const { files, otherFiles, ignoredFiles, inspector } = subject
  const silencer = new Silencer([...files, ...otherFiles, ...ignoredFiles], inspector, nolint)
  const kept = [...reports.values()].flat().filter((diagnostic) => !silencer.silences(diagnostic))
  const known = otherAnalyzers && [...otherAnalyzers, ...analyzers.map(({ name }) => name)]
  // The ignores of a file that is out of the build are for another build to judge.
  const faults = (isBroken ? [] : [...files, ...otherFiles]).flatMap((file) => [
    ...silencer.faultsIn(file, [...reports.keys()], known),
  ])
  return kept.concat(faults.map(([where, message]) => diagnosticOf(subject, IGNORE_CODE, where, message, {})))
}

function plan(unit: AnalysisUnit, analyzers: readonly Analyzer[]): Analyzer[] {
  const all = orderAnalyzers(analyzers)
  const needed = unit.factsOnly ? orderAnalyzers(all.filter(({ usesFacts }) => usesFacts)) : all
  return hasErrors(unit) ? needed.filter(toleratesErrors) : needed
}

function hasErrors({ diagnostics, files }: AnalysisUnit): boolean {
  return Boolean(diagnostics?.length) || files.some(({ errors }) => errors.length > 0)
}

function toleratesErrors({ runDespiteErrors = false, requires = [] }: Analyzer): boolean {
  return runDespiteErrors && requires.every(toleratesErrors)
}

type Ending = { readonly result: unknown } | { readonly message: string; readonly stack?: string }

function run(analyzer: Analyzer, subject: Subject, options: OptionValues, output: Output): Ending {
  const failed = analyzer.requires?.find((required) => !subject.results.has(required))
  if (failed) return { message: `it requires ${failed.name}, which failed` }
  try {
    const result = analyzer.run(createPass(analyzer, subject, options, output))
    if (!(result instanceof Promise)) return { result }
    // The analyzer is named as failed already; a later rejection must not end the process too.
    result.catch(() => {})
    return { message: 'its run function is asynchronous' }
  } catch (error) {
    return error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) }
  }
}

/** Sorted, so that the same facts are always the same bytes. */
function factsByPath({ facts }: Output, paths: ObjectPaths): [string, Json][] {
  const entries: [string, Json][] = []
  for (const [object, fact] of facts) {
    const path = factPath(object, paths)
    if (path !== undefined) entries.push([path, fact])
  }
  return entries.sort(([a], [b]) => compareText(a, b))
}

function byPlace(a: AnalyzerDiagnostic, b: AnalyzerDiagnostic): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column
}
