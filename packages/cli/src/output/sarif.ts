import { isAbsolute, join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Place } from '@gotc/checker'
import type { Finding } from '@gotc/project'
import type { ArtifactLocation, Fix, Location, Log, Message, Region, Result } from 'sarif'
import { version } from '../version'
import { columnOf, extentIn, extentOf } from './columns'
import { lineHashes } from './line-hashes'
import { printableJson } from './printable'
import { repositoryRoot } from './repository'
import { type AnalyzerDocs, ruleFor } from './sarif-rules'
import type { Sources } from './sources'
import { shortPath } from './wording'

const ROOT = 'SRCROOT'

export interface SarifRun {
  readonly findings: readonly Finding[]
  /** Why the job was not done in full. */
  readonly errors: readonly string[]
  /** What else may have hidden findings. */
  readonly warnings: readonly string[]
  readonly docs: AnalyzerDocs
}

/** A SARIF 2.1.0 log. */
export function sarifLog({ findings, errors, warnings, docs }: SarifRun, folder: string, sources: Sources): string {
  const root = repositoryRoot(folder)
  const rules = [...new Set(findings.map(({ code }) => code))].sort()
  const results = new Results(root, sources)
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'gotc', version, rules: rules.map((id) => ruleFor(id, docs)) } },
        invocations: [
          {
            executionSuccessful: errors.length === 0,
            toolExecutionNotifications: [
              ...errors.map((text) => ({ level: 'error' as const, message: messageOf(text) })),
              ...warnings.map((text) => ({ level: 'warning' as const, message: messageOf(text) })),
            ],
          },
        ],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(root, sep)).href } },
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding) => results.of(finding, rules.indexOf(finding.code))),
      },
    ],
  }
  return `${printableJson(log)}\n`
}

class Results {
  private readonly hashes = new Map<string, readonly string[]>()

  constructor(
    private readonly root: string,
    private readonly sources: Sources,
  ) {}

  of(finding: Finding, ruleIndex: number): Result {
    const fixes = this.fixesOf(finding)
    return {
      ruleId: finding.code,
      ruleIndex,
      level: 'error',
      message: messageOf(finding.message),
      locations: [this.location(finding.file, extentOf(finding, this.sources))],
      relatedLocations: finding.notes.map((note, id) => ({
        id,
        ...this.point(note),
        message: messageOf(note.message),
      })),
      partialFingerprints: this.fingerprintsOf(finding),
      fixes: fixes.length > 0 ? fixes : undefined,
    }
  }

  private fixesOf({ source: { name }, fixes = [] }: Finding): Fix[] {
    const text = this.sources(name)
    if (!text) return []
    return fixes
      .filter(({ edits }) => edits.length > 0)
      .map(({ message, edits }) => ({
        description: messageOf(message),
        artifactChanges: [
          {
            artifactLocation: this.artifact(name),
            replacements: edits.map((edit) => ({
              deletedRegion: extentIn(text, edit),
              insertedContent: { text: edit.text },
            })),
          },
        ],
      }))
  }

  /** There are none for a file that only a line directive names. */
  private fingerprintsOf({ file, line }: Finding): Result['partialFingerprints'] {
    const source = this.sources(file)
    if (source && !this.hashes.has(file)) this.hashes.set(file, lineHashes(source.text))
    const hash = this.hashes.get(file)?.[line - 1]
    return hash === undefined ? undefined : { primaryLocationLineHash: hash }
  }

  private point(place: Place): Location {
    const { file, line } = place
    return this.location(file, line < 1 ? undefined : { startLine: line, startColumn: columnOf(place, this.sources) })
  }

  private location(file: string, region: Region | undefined): Location {
    return { physicalLocation: { artifactLocation: this.artifact(file), region } }
  }

  private artifact(file: string): ArtifactLocation {
    const path = shortPath(file, this.root).replace(/\p{Cs}/gu, '\ufffd')
    if (isAbsolute(path)) return { uri: pathToFileURL(path).href }
    return { uri: path.split(sep).map(encodeURIComponent).join('/'), uriBaseId: ROOT }
  }
}

/** In a message, `{0}` is a placeholder and `f[1](0)` has a link (sections 3.11.5 and 3.11.6). */
function messageOf(text: string): Message {
  const plain = text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text
  return { text: plain.replace(/[{}]/g, '$&$&') }
}
