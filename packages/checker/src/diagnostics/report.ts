import { quote } from '@gotc/constant'
import type { Span } from '@gotc/syntax'
import type { GoObject, Package, Qualifier } from '@gotc/types'
import { cPackage } from '@gotc/types/internal'
import type { ErrorCode } from '../facts/codes'
import type { Diagnostic, Note, Place } from '../facts/diagnostic'
import type { Checker, FileContext, Location } from '../state/checker'
import type { PlaceForm, Target } from '../state/observer'
import { Operand } from '../state/operand'
import type { Message } from './message'

/** What an error is about. A bare span or offset lies in the current file. */
export type Where = Span | Operand | Location | GoObject | number

/** A remark on an error, at a place of its own. */
export interface Remark {
  readonly where: Where
  readonly text: string | Message
}

interface Extras {
  readonly remarks?: readonly Remark[]
  readonly suggestion?: string | undefined
}

/** One message can print a very long type, so a small file could otherwise fill the heap with them. */
export const MAX_REPORTED_LENGTH = 1 << 26

export class DiagnosticLimitError extends Error {}

export function report(
  checker: Checker,
  where: Where,
  code: ErrorCode,
  text: string | Message,
  extras: Extras = {},
): void {
  const worded = wordFor(checker, text)
  checker.reportedLength += worded.length
  if (checker.reportedLength > MAX_REPORTED_LENGTH && code !== 'LimitExceeded')
    throw new DiagnosticLimitError(`error messages exceed ${MAX_REPORTED_LENGTH} characters`)
  // A message that has to mention something invalid only echoes the error that made it so.
  if (echoesInvalid(worded, code)) {
    checker.observer?.noteEcho()
    if (hasSourceOfInvalidTypes(checker)) return
  }
  const subject = checker.environment.errorSpan ?? where
  const { file, pos, end } = locate(checker, subject)
  const { line: endLine, column: endColumn } = file.syntax.position(end)
  const diagnostic: Diagnostic = {
    code,
    message: worded,
    ...file.syntax.position(pos),
    endLine,
    endColumn,
    source: { name: file.syntax.fileName, pos, end },
    notes: extras.remarks?.flatMap((remark) => toNote(checker, remark)) ?? [],
    ...(extras.suggestion !== undefined && { suggestion: extras.suggestion }),
  }
  checker.diagnostics.push(diagnostic)
  checker.observer?.record(diagnostic, targetOf(checker, subject), noteTargets(checker, extras))
  checker.options.onDiagnostic?.(diagnostic)
}

/** A wrong number of values is an error of its own, whatever the `have` and `want` lines below it show. */
function echoesInvalid(text: string, code: ErrorCode): boolean {
  const isMiscount = code === 'WrongArgCount' || code === 'WrongResultCount'
  return /.invalid (operand|type)/s.test(isMiscount ? text.split('\n', 1)[0] : text)
}

/** An earlier error, or `fakeImportC`, which leaves the names of C unchecked by giving them no valid type. */
function hasSourceOfInvalidTypes({ diagnosticCount, importedByPath }: Checker): boolean {
  const c = importedByPath.get('C')
  return diagnosticCount > 0 || (c?.fake === true && c !== cPackage)
}

/** The remark that points to an earlier declaration of the same name. */
export function otherDeclaration(object: GoObject): Extras {
  return { remarks: [{ where: object, text: `other declaration of ${object.name}` }] }
}

/** A place that a message names. No message writes one by other means, since it has to follow edits. */
export function placeString(checker: Checker, where: Where, form: PlaceForm = 'full'): string {
  const place = placeOf(checker, where)
  if (place === undefined) return '-'
  const text = writePlace(place, form)
  checker.observer?.cite(targetOf(checker, where), form, text)
  return text
}

export function writePlace({ file, line, column }: Place, form: PlaceForm): string {
  return form === 'line' ? String(line) : `${file}:${line}${column > 0 ? `:${column}` : ''}`
}

/** Where one of the package's own objects is declared. */
export function locationOf(checker: Checker, object: GoObject): Location {
  const file: FileContext = checker.files.find(({ source }) => source === object.file) ?? checker.environment.file
  return { file, pos: object.pos, end: object.pos + object.name.length }
}

function isObject(where: Where): where is GoObject {
  return typeof where === 'object' && 'knownType' in where
}

function locate(checker: Checker, where: Where): Location {
  const { file } = checker.environment
  if (typeof where === 'number') return { file, pos: where, end: where }
  if (isObject(where)) return locationOf(checker, where)
  if ('file' in where) return where
  const { pos, end } = where instanceof Operand ? where.expression : where
  return { file, pos, end }
}

function targetOf(checker: Checker, where: Where): Target {
  return isObject(where) ? where : locate(checker, where)
}

function noteTargets(checker: Checker, { remarks = [] }: Extras): Target[] {
  return remarks.flatMap(({ where }) => (placeOf(checker, where) === undefined ? [] : targetOf(checker, where)))
}

function placeOf(checker: Checker, where: Where): Omit<Note, 'message'> | undefined {
  if (isObject(where)) return where.position
  const { file, pos } = locate(checker, where)
  return file.syntax.position(pos)
}

function toNote(checker: Checker, { where, text }: Remark): Note[] {
  const place = placeOf(checker, where)
  return place === undefined ? [] : [{ ...place, message: wordFor(checker, text) }]
}

export function wordFor(checker: Checker, text: string | Message): string {
  return typeof text === 'string' ? text : text(qualifierOf(checker))
}

/** Other packages go by their name, or by their quoted path where two of them share a name. */
function qualifierOf(checker: Checker): Qualifier {
  return (pkg) => {
    if (pkg === checker.pkg) return ''
    checker.ambiguousPackageNames ??= findAmbiguousNames(checker.pkg)
    return checker.ambiguousPackageNames.has(pkg.name) ? quote(pkg.path) : pkg.name
  }
}

function findAmbiguousNames(root: Package): Set<string> {
  const pathsByName = new Map<string, string>()
  const ambiguous = new Set<string>()
  const packages = new Set([root])
  for (const { name, path, imports } of packages) {
    if ((pathsByName.get(name) ?? path) !== path) ambiguous.add(name)
    pathsByName.set(name, path)
    for (const imported of imports) packages.add(imported)
  }
  return ambiguous
}
