import { isAbsolute, join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Place } from '@gotc/checker'
import type { Finding } from '@gotc/project'
import type { ArtifactLocation, Location, Log, Region, Result } from 'sarif'
import { version } from '../version'
import { printableJson } from './printable'
import type { Sources } from './sources'
import { shortPath } from './wording'

const ROOT = 'SRCROOT'

/** A SARIF 2.1.0 log. `failures` are the reasons why the job was not done in full. */
export function sarifLog(findings: readonly Finding[], failures: string[], folder: string, sources: Sources): string {
  const rules = [...new Set(findings.map(({ code }) => code))].sort()
  const locate = (place: Place, end?: Place): Location => ({
    physicalLocation: { artifactLocation: artifact(place.file, folder), region: region(place, end, sources) },
  })
  const results = findings.map(
    (finding): Result => ({
      ruleId: finding.code,
      ruleIndex: rules.indexOf(finding.code),
      level: 'error',
      message: { text: finding.message },
      locations: [locate(finding, { file: finding.file, line: finding.endLine, column: finding.endColumn })],
      relatedLocations: finding.notes.map((note, id) => ({ id, ...locate(note), message: { text: note.message } })),
    }),
  )
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'gotc', version, rules: rules.map((id) => ({ id })) } },
        invocations: [
          {
            executionSuccessful: failures.length === 0,
            toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: { text } })),
          },
        ],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(folder, sep)).href } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  }
  return `${printableJson(log)}\n`
}

function artifact(file: string, folder: string): ArtifactLocation {
  const path = shortPath(file, folder).replace(/\p{Cs}/gu, '\ufffd')
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href }
  return { uri: path.split(sep).map(encodeURIComponent).join('/'), uriBaseId: ROOT }
}

function region(start: Place, end: Place | undefined, sources: Sources): Region | undefined {
  if (start.line < 1) return undefined
  const hasExtent = end && (end.line > start.line || (end.line === start.line && end.column > start.column))
  return {
    startLine: start.line,
    startColumn: utf16Column(start, sources),
    ...(hasExtent && { endLine: end.line, endColumn: utf16Column(end, sources) }),
  }
}

/** SARIF cannot count columns in bytes. */
function utf16Column({ file, line, column }: Place, sources: Sources): number | undefined {
  if (column < 1) return undefined
  const lines = sources(file)?.lines
  const offset = lines?.offsetAt(line, column)
  return lines && offset !== undefined ? offset - lines.lineStart(line) + 1 : column
}
