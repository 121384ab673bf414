import type { Format } from '../commands/options'
import type { Finding } from '../finding'
import { printFailures } from '../output/failures'
import { jsonLine } from '../output/json'
import { placeText, plainText } from '../output/plain'
import type { Sources } from '../output/sources'
import { columnsOf, complain, isTerminal, STDERR, STDOUT, write } from '../output/streams'
import { styleFor } from '../output/style'
import { counted } from '../output/wording'
import type { Result } from './result'

export interface Presentation {
  readonly format: Format
  /** What paths are relative to. */
  readonly folder: string
  readonly sources: () => Promise<Sources>
  /** How long the run took. */
  readonly seconds: number
}

const FINDINGS_PER_WRITE = 256

export async function printResult(result: Result, presentation: Presentation): Promise<void> {
  await printFindings(result, presentation)
  printTroubles(result, presentation.folder)
  if (presentation.format === 'text' && isTerminal(STDERR) && result.packages > 0) {
    write(STDERR, `${summary(result, presentation.seconds)}\n`)
  }
}

/** Tells on standard error what stood in the way. */
export function printTroubles({ brokenDependencies, failures }: Result, folder: string): void {
  for (const { id, first } of brokenDependencies) {
    complain(
      `the dependency ${id} has errors; the first is ${placeText(first, folder)}: ${first.message.split('\n')[0]}`,
    )
  }
  printFailures(failures)
}

async function printFindings({ findings, failures }: Result, { format, folder, sources }: Presentation): Promise<void> {
  if (format === 'sarif') {
    const { sarifLog } = await import('../output/sarif')
    const reasons = failures.map(({ message }) => message)
    write(STDOUT, sarifLog(findings, reasons, folder, await sources()))
  } else if (format === 'json') {
    printEach(findings, jsonLine)
  } else if (findings.length > 0 && isTerminal(STDOUT)) {
    const { terminalText } = await import('../output/terminal')
    const terminal = { style: styleFor(STDOUT), columns: columnsOf(STDOUT), folder, sources: await sources() }
    printEach(findings, (finding) => terminalText(finding, terminal))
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

function summary({ findings, failures, packages, files }: Result, seconds: number): string {
  const style = styleFor(STDERR)
  const extent = style.faint(`(${counted(packages, 'package')}, ${counted(files, 'file')}, ${seconds.toFixed(2)} s)`)
  const faulty = new Set(findings.map(({ source }) => source.name)).size
  const found = `${counted(findings.length, 'problem')} in ${counted(faulty, 'file')}`
  if (failures.length > 0)
    return `${style.error(findings.length > 0 ? `Not finished; ${found}` : 'Not finished')} ${extent}`
  return `${findings.length > 0 ? style.error(found) : style.success('No problems')} ${extent}`
}
