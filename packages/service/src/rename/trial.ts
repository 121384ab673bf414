// A rename is safe if the code checks as before and each name means what it did. Most are plainly so. The others are
// tried, since the checker knows every rule that they could break.

import type { Finding, QuestionOptions, Snapshot } from '@gotc/project'
import { applyEdits } from '@gotc/rewrite'
import { LineIndex, parseFile } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'
import { type Subject, snapshotHolding, subjectAt } from '../focus/subject'
import { matchedPackages } from '../indexes/coverage'
import { type Identity, identityOf, reachOf } from '../indexes/occurrences'
import type { FileEdit, Location } from '../places'
import { textOf } from '../sources/standard-files'
import { offsetAfter } from './edits'
import { type Sites, sitesOf } from './sites'
import { targetOf } from './target'

export interface Plan {
  readonly subject: Subject
  readonly object: GoObject
  readonly declaration: Location
  readonly newName: string
  readonly companions: readonly Identity[]
  readonly sites: Sites
  readonly edits: readonly FileEdit[]
}

/** Names with rules of their own. */
const SPECIAL_NAMES: ReadonlySet<string> = new Set(['_', 'init', 'main'])

const CLASHES: ReadonlySet<string> = new Set([
  'AmbiguousSelector',
  'DuplicateDecl',
  'DuplicateFieldAndMethod',
  'DuplicateLabel',
  'DuplicateMethod',
  'NoNewVar',
  'RepeatedDecl',
])

/** What the plan would do wrong, as words to follow "would". */
export async function harmOf(plan: Plan, options?: QuestionOptions): Promise<string | undefined> {
  const mayMeet = mayMeetNewName(plan)
  if (!mayMeet && !plan.sites.areMembers) return undefined
  const { snapshot } = plan.subject
  const overlay = new Map(plan.edits.map(({ file, edits }) => [file, applyEdits(textOf(snapshot, file) ?? '', edits)]))
  // The embedded library would not follow the edits.
  const editsLibrary = plan.edits.some(({ file }) => snapshotHolding(snapshot, file) !== snapshot)
  const trial = snapshot.fork().with({ overlay, settings: editsLibrary ? { stdlibFromSource: true } : {} })
  const errors = await newErrors(plan, trial, options)
  const told = ({ file, line, message }: Finding): string => `${file}:${line}: ${message}`
  const clash = errors.find(({ code }) => CLASHES.has(code))
  if (clash) return `clash: ${told(clash)}`
  const unfit = errors.find(({ message }) => /does not (implement|satisfy)|missing method/.test(message))
  if (unfit) return `break an interface: ${told(unfit)}`
  const shadowing = mayMeet && plan.newName !== '_' ? await shadowingIn(plan, trial, options) : undefined
  return shadowing ?? (errors.length > 0 ? `cause an error: ${told(errors[0])}` : undefined)
}

function isLocal({ subject, object, companions }: Plan): boolean {
  return object.kind !== 'PkgName' && companions.length === 0 && !identityOf(subject.snapshot, object)
}

/** Only a dot import declares a name that is written nowhere. */
function mayMeetNewName(plan: Plan): boolean {
  const { subject, object, newName } = plan
  if (SPECIAL_NAMES.has(newName)) return true
  const word = new RegExp(`(?<![\\p{L}\\p{N}_])${newName}(?![\\p{L}\\p{N}_])`, 'u')
  const spells = (text: string): boolean => text.includes(newName) && word.test(text)
  const { snapshot, unit } = subject
  const { pos, end } = reachOf(subject, object)
  if (isLocal(plan)) return spells(unit.file.text.slice(pos, end))
  return matchedPackages(snapshot).some(({ path, files }) => {
    const isHome = path === object.package?.path
    if (object.kind === 'PkgName' && !isHome) return false
    const texts = files.map((file) => textOf(snapshot, file) ?? '')
    return texts.some((text) => spells(text) || (isHome && hasDotImport(text)))
  })
}

function hasDotImport(text: string): boolean {
  return parseFile('', text, { importsOnly: true }).imports.some(({ name }) => name?.name === '.')
}

function newErrors(plan: Plan, trial: Snapshot, options?: QuestionOptions): Promise<Finding[]> {
  const { snapshot, unit } = plan.subject
  const errorsIn = async (of: Snapshot): Promise<readonly Finding[]> =>
    (await (isLocal(plan) ? of.diagnosticsOf(unit.file.fileName, options) : of.diagnostics(options))).findings
  return addedErrors(errorsIn, snapshot, trial)
}

/** A rename moves no line, but it changes the words of the errors that were there before. */
async function addedErrors(
  errorsIn: (snapshot: Snapshot) => Promise<readonly Finding[]>,
  before: Snapshot,
  after: Snapshot,
): Promise<Finding[]> {
  const errors = await errorsIn(after)
  const keyOf = ({ file, line, code }: Finding): string => `${code} ${line} ${file}`
  const known = errors.length > 0 ? (await errorsIn(before)).map(keyOf) : []
  return errors.filter((error) => {
    const index = known.indexOf(keyOf(error))
    if (index >= 0) known.splice(index, 1)
    return index < 0
  })
}

/** Compares the names that mean the renamed object with those that were renamed. */
async function shadowingIn(plan: Plan, trial: Snapshot, options?: QuestionOptions): Promise<string | undefined> {
  const { object, newName, edits } = plan
  const expected = plan.sites.names.map((site) => ({ ...site, pos: offsetAfter(edits, site.file, site.pos) }))
  const lineOf = ({ file, pos }: Location): string => `${file}:${new LineIndex(trial.text(file) ?? '').lineAt(pos)}`
  const { file, pos } = plan.declaration
  const offset = offsetAfter(edits, file, pos)
  const subject = await subjectAt(trial, { file, offset }, options)
  const renamed = subject && targetOf(subject)
  if (!renamed || 'refusal' in renamed)
    return `change what its declaration at ${lineOf({ file, pos: offset, end: offset })} means`
  const companions = plan.companions.map((it) => ({
    ...it,
    name: newName,
    path: it.path.slice(0, -object.name.length) + newName,
  }))
  const actual = (await sitesOf(subject, renamed, companions, options)).names
  const [lost] = without(expected, actual)
  if (lost) return `leave it shadowed by another ${newName} at ${lineOf(lost)}`
  const [gained] = without(actual, expected)
  return gained && `shadow the ${newName} that is used at ${lineOf(gained)}`
}

function without(locations: readonly Location[], others: readonly Location[]): Location[] {
  const keyOf = ({ file, pos }: Location): string => `${pos} ${file}`
  const keys = new Set(others.map(keyOf))
  return locations.filter((location) => !keys.has(keyOf(location)))
}
