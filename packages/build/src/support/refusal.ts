import type { Refusal } from '@gotc/loader'
import type { Source, Span } from '@gotc/syntax'

/** The codes of the rules. docs/build.md has an example of each. */
export type BuildCode =
  | 'ChannelElementTooLarge'
  | 'ChecksumMismatch'
  | 'ClosedLinkname'
  | 'EmbedMultipleFiles'
  | 'EmbedNoMatch'
  | 'EmbedTooNew'
  | 'EmbedWithoutImport'
  | 'FileNameCollision'
  | 'ForeignSource'
  | 'GoVersionTooLow'
  | 'ImportPathCollision'
  | 'InvalidCgoFile'
  | 'InvalidEmbedPattern'
  | 'InvalidEmbedType'
  | 'InvalidFileName'
  | 'InvalidGodebug'
  | 'InvalidLinkname'
  | 'InvalidPackagePath'
  | 'InvalidPrintOperand'
  | 'InvalidTestFile'
  | 'InvalidTestFunction'
  | 'InvalidWasmFunction'
  | 'LinknameWithoutUnsafe'
  | 'MalformedChecksum'
  | 'MalformedDirective'
  | 'MapElementTooLarge'
  | 'MisplacedDirective'
  | 'MisplacedEmbed'
  | 'MissingChecksum'
  | 'MissingFunctionBody'
  | 'MissingMain'
  | 'MissingRequirement'
  | 'NoescapeWithBody'
  | 'RecursiveInterface'
  | 'RemovedGodebug'
  | 'ReservedDirective'
  | 'SharedReplacement'
  | 'TypeTooLarge'
  | 'UnembeddableFile'
  | 'UntidyModFile'
  | 'VariableTooLarge'

/** What is wrong, wherever that may be. */
export type Fault = readonly [code: BuildCode, message: string]

/** Where a refusal would stand. It is plain data. */
export type Spot = Omit<Refusal, 'code' | 'message' | 'notes'>

export function spotOf(source: Pick<Source, 'fileName' | 'position'>, { pos, end }: Span): Spot {
  const { line: endLine, column: endColumn } = source.position(end)
  return { ...source.position(pos), endLine, endColumn, source: { name: source.fileName, pos, end } }
}

/** For what concerns a file as a whole. */
export function startOf(file: string): Spot {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1, source: { name: file, pos: 0, end: 0 } }
}

export function refusalAt(spot: Spot, code: BuildCode, message: string, notes: Refusal['notes'] = []): Refusal {
  return { code, message, ...spot, notes }
}

/** Gathers what the rules refuse. */
export class Refuser {
  readonly refusals: Refusal[] = []

  refuse(spot: Spot, code: BuildCode, message: string, notes?: Refusal['notes']): void {
    this.refusals.push(refusalAt(spot, code, message, notes))
  }
}
