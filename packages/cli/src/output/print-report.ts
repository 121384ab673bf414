import type { Finding, Report } from '@gotc/project'
import { Exit, type ExitStatus } from '../exit'
import type { Format } from '../flags/options'
import { printLeftOut, printMissing } from './coverage'
import { printFailures } from './failures'
import { jsonLine } from './json'
import { placeText, plainText } from './plain'
import type { AnalyzerDocs } from './sarif-rules'
import type { Sources } from './sources'
import { columnsOf, complain, isTerminal, STDERR, STDOUT, write } from './streams'
import { styleFor } from './style'
import { counted } from './wording'

export interface Presentation {
  readonly format: Format
  /** What paths are relative to. */
  readonly folder: string
  readonly sources: () => Promise<Sources>
  readonly docs: () => Promise<AnalyzerDocs>
  /** How long the run took. */
  readonly seconds: number
}

const FINDINGS_PER_WRITE = 256

/** With no findings, missing modules leave it open whether the code is sound. */
export function statusOf({ findings, failures, missing }: Report): ExitStatus {
  if (failures.length > 0) return Exit.failure
  if (findings.length > 0) return Exit.diagnostics
  return missing.length > 0 ? Exit.failure : Exit.clean
}

export async function printReport(report: Report, presentation: Presentation): Promise<void> {
  await printFindings(report, presentation)
  printTroubles(report, presentation.folder)
  if (presentation.format === 'text' && isTerminal(STDERR) && report.packages > 0) {
    write(STDERR, `${summary(report, presentation.seconds)}\n`)
  }
}

/** Tells on standard error what stood in the way, and what was not checked. */
export function printTroubles(report: Report, folder: string): void {
  const { findings, brokenDependencies, failures } = report
  for (const warning of warningsOf(report, folder)) complain(warning)
  printFailures(failures)
  printLeftOut(report, brokenDependencies.length > 0 || findings.some(({ absent }) => !absent), folder)
  printMissing(report)
}

function warningsOf({ brokenDependencies }: Report, folder: string): string[] {
  return brokenDependencies.map(
    ({ id, first }) =>
      `the dependency ${id} has errors; the first is ${placeText(first, folder)}: ${first.message.split('\n')[0]}`,
  )
}

function errorsOf({ failures, missing }: Report): string[] {
  const lack = missing.length > 0 ? [`not downloaded: ${counted(missing.length, 'module')}`] : []
  return [...failures.map(({ message }) => message), ...lack]
}

async function printFindings(report: Report, { format, folder, sources, docs }: Presentation): Promise<void> {
  const { findings } = report
  if (format === 'sarif') {
    const { sarifLog } = await import('./sarif')
    const run = { findings, errors: errorsOf(report), warnings: warningsOf(report, folder), docs: await docs() }
    write(STDOUT, sarifLog(run, folder, await sources()))
  } else if (format === 'github') {
    const { annotation, annotator } = await import('./github')
    for (const error of errorsOf(report)) write(STDOUT, annotation('error', error))
    for (const warning of warningsOf(report, folder)) write(STDOUT, annotation('warning', warning))
    if (findings.length > 0) printEach(findings, annotator(folder, await sources()))
  } else if (format === 'json') {
    const texts = findings.some(({ fixes }) => fixes?.length) ? await sources() : undefined
    printEach(findings, (finding) => jsonLine(finding, texts))
  } else if (findings.length > 0 && isTerminal(STDOUT)) {
    const { terminalText } = await import('./terminal')
    const terminal = { style: styleFor(STDOUT), columns: columnsOf(STDOUT), folder, sources: await sources() }
    // One line on standard error stands for all the imports of missing modules.
    printEach(
      findings.filter(({ absent }) => !absent),
      (finding) => terminalText(finding, terminal),
    )
  } else {
    printEach(findings, (finding) => plainText(finding, folder))
  }
}

function printEach(findings: readonly Finding[], render: (finding: Finding) => string): void {
  for (let start = 0; start < findings.length; start += FINDINGS_PER_WRITE) {
    const batch = findings.slice(start, start + FINDINGS_PER_WRITE)
    write(STDOUT, batch.map(render).join(''))
  }
}

function summary(report: Report, seconds: number): string {
  const { failures, missing, packages, files } = report
  const findings = report.findings.filter(({ absent }) => !(absent && isTerminal(STDOUT)))
  const style = styleFor(STDERR)
  const extent = style.faint(`(${counted(packages, 'package')}, ${counted(files, 'file')}, ${seconds.toFixed(2)} s)`)
  const faulty = new Set(findings.map(({ source }) => source.name)).size
  const found = `${counted(findings.length, 'problem')} in ${counted(faulty, 'file')}`
  if (failures.length > 0 || missing.length > 0)
    return `${style.error(findings.length > 0 ? `Not finished; ${found}` : 'Not finished')} ${extent}`
  return `${findings.length > 0 ? style.error(found) : style.success('No problems')} ${extent}`
}
