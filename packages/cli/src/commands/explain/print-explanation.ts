import { dirname, resolve } from 'node:path'
import { type Explanation, explain, explanationText, type LineAndColumn } from '@gotc/checker'
import { checkGraph, type GraphOptions, type LoadedGraph, loadGraph, type PackageNode } from '@gotc/loader'
import type { Verdict } from '@gotc/project'
import { reportOf, verdictOf } from '@gotc/project/internal'
import { Exit, type ExitStatus, UsageError } from '../../exit'
import type { LoadFlags } from '../../flags/options'
import { configured } from '../../loading/config'
import { graphOptions } from '../../loading/graph-options'
import { downloadIfAsked } from '../../loading/hosts'
import { runApartIfLarge } from '../../memory/run-apart'
import { placeText } from '../../output/plain'
import { printTroubles } from '../../output/print-report'
import { printableJson, printableLines } from '../../output/printable'
import { complain, STDOUT, write } from '../../output/streams'
import { type Style, styleFor } from '../../output/style'

/** The place to explain. `path` is as typed; `-` is standard input. */
export interface Target extends LineAndColumn {
  readonly path: string
}

export interface ExplainFlags extends LoadFlags {
  readonly format: 'text' | 'json'
}

export async function printExplanation(target: Target, flags: ExplainFlags): Promise<ExitStatus> {
  const { path, line, column } = target
  const given = graphOptions([path], { ...flags, tests: path.endsWith('_test.go') || flags.tests })
  const options = await configured(given, { flags })
  const found = findPackage(path, options)
  const isDownloaded = await downloadIfAsked([found.pattern], [found.host], flags)
  const { graph, node, fileName } = flags.download ? findPackage(path, options) : found
  const statusApart = await runApartIfLarge([path], [graph])
  if (statusApart !== undefined) return statusApart
  const verdicts: Verdict[] = graph.packages.map(() => ({ findings: [], failures: [] }))
  let explanation: Explanation | undefined
  const checks = checkGraph(graph, { fileSystem: options.fileSystem, facts: true, experiments: flags.experiment })
  for (const checked of checks) {
    const { package: pkg, info, diagnostics } = checked
    verdicts[graph.packages.indexOf(checked.node)] = verdictOf(checked)
    if (checked.node !== node) continue
    const file = checked.files.find((candidate) => candidate.fileName === fileName)
    if (pkg === undefined || info === undefined || file === undefined) break
    const syntaxError = diagnostics.find(({ code }) => code === 'SyntaxError')
    if (syntaxError)
      complain(
        `types may be missing, as there is a syntax error: ${placeText(syntaxError, options.dir)}: ${syntaxError.message}`,
      )
    if (!info.fileVersions.has(file)) throw new UsageError(`${path} is not part of package ${pkg.name}`)
    explanation = explain({ package: pkg, info, diagnostics }, file, target)
    break
  }

  const report = reportOf(graph, verdicts)
  printTroubles(report, options.dir)
  if (report.failures.length > 0) return Exit.failure
  if (explanation === undefined)
    throw new UsageError(`no expression at ${path}:${line}${column === undefined ? '' : `:${column}`}`)
  write(
    STDOUT,
    flags.format === 'json' ? `${printableJson(explanation)}\n` : textOf(explanation, options.dir, styleFor(STDOUT)),
  )
  if (!isDownloaded) return Exit.failure
  return explanation.errors.length > 0 ? Exit.diagnostics : Exit.clean
}

interface Found {
  readonly pattern: string
  readonly host: GraphOptions
  readonly graph: LoadedGraph
  /** `undefined` if the graph has failures instead. */
  readonly node: PackageNode | undefined
  readonly fileName: string
}

/** The package of the file's folder or, if that is built without the file or is in no module, the file on its own. */
function findPackage(path: string, options: GraphOptions): Found {
  if (path === '-') {
    const graph = loadGraph([path], options)
    const node = graph.packages.find(({ root }) => root)
    return { pattern: path, host: options, graph, node, fileName: node?.files[0] ?? path }
  }
  const fileName = resolve(options.dir, path)
  if (options.fileSystem.kindOf(fileName) !== 'file') throw new UsageError(`no such file: ${path}`)
  if (!path.endsWith('.go')) throw new UsageError(`${path} is not a Go file`)
  const host = { ...options, dir: dirname(fileName) }
  const within = (pattern: string): Found => {
    const graph = loadGraph([pattern], host)
    const node = graph.packages.find(({ root, files }) => root && files.includes(fileName))
    return { pattern, host, graph, node, fileName }
  }
  const found = within('.')
  return found.node === undefined || isAmongStrangers(found) ? within(fileName) : found
}

/** A folder in no module may be one package, or a heap of programs that each declare `main` and the like. */
function isAmongStrangers({ graph, node, host }: Found): boolean {
  if (!graph.assumedModule) return false
  const checks = [...checkGraph(graph, { fileSystem: host.fileSystem, depth: 'declarations', syntax: false })]
  const clashes = ['DuplicateDecl', 'MismatchedPkgName']
  return checks.some(
    (checked) => checked.node === node && checked.diagnostics.some(({ code }) => clashes.includes(code)),
  )
}

function textOf(explanation: Explanation, folder: string, style: Style): string {
  const { declared } = explanation
  const [first, ...rest] = printableLines(explanationText(explanation)).split('\n')
  const where = declared === undefined ? [] : [`It is declared at ${placeText(declared, folder)}.`]
  const labels = { Error: style.error, Problem: style.error, Fix: style.hint, Result: style.success }
  const painted = Object.entries(labels).reduce(
    (text, [label, paint]) => text.replace(new RegExp(`^${label}(?=:)`, 'gm'), paint),
    [first, ...where, ...rest].join('\n'),
  )
  return `${style.strong(placeText(explanation, folder))}: ${painted}`
}
