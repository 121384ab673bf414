// The workflow commands of GitHub Actions, which show a diagnostic beside its line in a pull request.
import { sep } from 'node:path'
import type { Finding } from '@gotc/project'
import { extentOf } from './columns'
import { placeText } from './plain'
import { printable, printableLines } from './printable'
import { repositoryRoot } from './repository'
import type { Sources } from './sources'
import { shortPath } from './wording'

type Properties = Readonly<Record<string, string | number | undefined>>

export function annotator(folder: string, sources: Sources): (finding: Finding) => string {
  const root = repositoryRoot(folder)
  return (finding) => {
    const { startLine: line, startColumn: col, endLine = line, endColumn } = extentOf(finding, sources) ?? {}
    const file = printable(shortPath(finding.file, root)).replaceAll(sep, '/')
    // GitHub takes columns only within one line.
    const columns = endLine === line && { col, endColumn }
    // The job's log shows the message without the properties, and GitHub annotates only the first few.
    const lines = [
      finding.message,
      `at ${placeText(finding, root)}`,
      ...finding.notes.map((note) => `${placeText(note, root)}: ${note.message}`),
    ]
    return annotation('error', lines.join('\n\t'), { file, line, endLine, ...columns, title: finding.code })
  }
}

export function annotation(
  level: 'error' | 'warning',
  text: string,
  properties: Properties = { title: 'gotc' },
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  )
  return `::${level} ${pairs.join(',')}::${printableLines(text).replace(/[%\n]/g, encodeURIComponent)}\n`
}
