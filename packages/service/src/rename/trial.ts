// A rename is safe if the code checks as before and each name means what it did. Most are plainly so. The others are
// tried, since the checker knows every rule that they could break.

import type { PackageNode } from '@gotc/loader'
import type { Finding, QuestionOptions, Snapshot } from '@gotc/project'
import { applyEdits } from '@gotc/rewrite'
import { LineIndex, parseFile } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'
import { without } from '../focus/location'
import { type Subject, snapshotHolding, subjectAt } from '../focus/subject'
import { allPackages } from '../indexes/coverage'
import { type Identity, identityOf, reachOf } from '../indexes/occurrences'
import { keyOf } from '../indexes/reference-index'
import type { FileEdit, Location } from '../places'
import { textOf } from '../sources/standard-files'
import { companionsOf, tiedTo } from './companions'
import { offsetAfter, packageOf } from './edits'
import { packagesAround, type Sites, sitesOf } from './sites'
import { isEntryPoint, targetOf } from './target'

export interface Plan {
  readonly subject: Subject
  readonly object: GoObject
  readonly declaration: Location
  readonly newName: string
  readonly companions: readonly Identity[]
  readonly sites: Sites
  readonly edits: readonly FileEdit[]
  readonly foreignFiles: readonly string[]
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
  // To try an edit deep down is to check most of the graph again, where the ties are known from the last time.
  const asksTies = plan.sites.areMembers && plan.foreignFiles.length > 0
  const broken = asksTies ? await brokenTie(plan, options) : undefined
  if (broken) return broken
  const spelling = packagesSpellingNewName(plan)
  const mayMeet = spelling.length > 0 || SPECIAL_NAMES.has(plan.newName)
  if (!mayMeet && (asksTies || !plan.sites.areMembers)) return undefined
  const { snapshot } = plan.subject
  const overlay = new Map(plan.edits.map(({ file, edits }) => [file, applyEdits(textOf(snapshot, file) ?? '', edits)]))
  const trial = snapshot.fork().with({ overlay })
  const errors = await newErrors(plan, spelling, trial, options)
  const told = ({ file, line, message }: Finding): string => `${file}:${line}: ${message}`
  const clash = errors.find(({ code }) => CLASHES.has(code))
  if (clash) return `clash: ${told(clash)}`
  const unfit = errors.find(({ message }) => /does not (implement|satisfy)|missing method/.test(message))
  if (unfit) return `break an interface: ${told(unfit)}`
  const shadowing = mayMeet && plan.newName !== '_' ? await shadowingIn(plan, trial, options) : undefined
  return shadowing ?? (errors.length > 0 ? `cause an error: ${told(errors[0])}` : undefined)
}

async function brokenTie(
  { subject, object, companions }: Plan,
  options?: QuestionOptions,
): Promise<string | undefined> {
  const renamed = new Set(companions.map((it) => keyOf(it.package, it.path)))
  const left = (await tiedTo(subject.snapshot, object, options)).find((it) => !renamed.has(keyOf(it.package, it.path)))
  const harm = object.kind === 'Func' ? 'break an interface' : 'make identical types differ'
  return left && `${harm}: it must have the name of ${left.path} in ${left.package}`
}

function isLocal({ subject, object, companions }: Plan): boolean {
  return object.kind !== 'PkgName' && companions.length === 0 && !identityOf(subject.snapshot, object)
}

/** Only a dot import declares a name that is written nowhere. */
function packagesSpellingNewName(plan: Plan): PackageNode[] {
  const { subject, object, newName } = plan
  const word = new RegExp(`(?<![\\p{L}\\p{N}_])${newName}(?![\\p{L}\\p{N}_])`, 'u')
  const spells = (text: string): boolean => text.includes(newName) && word.test(text)
  const { snapshot, unit } = subject
  const { pos, end } = reachOf(subject, object)
  if (isLocal(plan)) return spells(unit.file.text.slice(pos, end)) ? [unit.node] : []
  // Embedding can put a member beside one from any other package.
  const reach =
    plan.sites.areMembers && plan.foreignFiles.length > 0 ? allPackages(snapshot) : packagesAround(snapshot, object)
  return reach.flatMap(({ snapshot, nodes }) =>
    nodes.filter(({ path, files }) => {
      const isHome = path === object.package?.path
      if (object.kind === 'PkgName' && !isHome) return false
      return files.some((file) => {
        const text = snapshot.text(file) ?? ''
        return spells(text) || (isHome && hasDotImport(text))
      })
    }),
  )
}

function hasDotImport(text: string): boolean {
  return parseFile('', text, { importsOnly: true }).imports.some(({ name }) => name?.name === '.')
}

/** Of the dependencies, only those that are edited or have the new name have their bodies checked. */
async function newErrors(
  plan: Plan,
  spelling: readonly PackageNode[],
  trial: Snapshot,
  options?: QuestionOptions,
): Promise<Finding[]> {
  const { snapshot, unit } = plan.subject
  const edited = plan.foreignFiles.flatMap((file) => packageOf(snapshot, file) ?? [])
  const dependencies = new Set([...edited, ...spelling.filter(({ root }) => !root)])
  for (const { id, files } of dependencies) {
    const errorsIn = async (of: Snapshot): Promise<readonly Finding[]> =>
      (await snapshotHolding(of, files[0]).checked(id, options))?.diagnostics ?? []
    const errors = await addedErrors(errorsIn, snapshot, trial)
    if (errors.length > 0) return errors
  }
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
  const placeOf = ({ file, line, code }: Finding): string => `${code} ${line} ${file}`
  const known = errors.length > 0 ? (await errorsIn(before)).map(placeOf) : []
  return errors.filter((error) => {
    const index = known.indexOf(placeOf(error))
    if (index >= 0) known.splice(index, 1)
    return index < 0
  })
}

/** Compares the names that mean the renamed object with those that were renamed. */
async function shadowingIn(plan: Plan, trial: Snapshot, options?: QuestionOptions): Promise<string | undefined> {
  const { newName, edits } = plan
  const expected = plan.sites.names.map((site) => ({ ...site, pos: offsetAfter(edits, site.file, site.pos) }))
  const lineOf = ({ file, pos }: Location): string => `${file}:${new LineIndex(trial.text(file) ?? '').lineAt(pos)}`
  const { file, pos } = plan.declaration
  const offset = offsetAfter(edits, file, pos)
  const subject = await subjectAt(trial, { file, offset }, options)
  const renamed = subject && targetOf(subject)
  if (!renamed || 'refusal' in renamed || isEntryPoint(renamed))
    return `change what its declaration at ${lineOf({ file, pos: offset, end: offset })} means`
  const companions = await companionsOf(trial, renamed, options)
  const actual = (await sitesOf(subject, renamed, companions, options)).names
  const [lost] = without(expected, actual)
  if (lost) return `leave it shadowed by another ${newName} at ${lineOf(lost)}`
  const [gained] = without(actual, expected)
  return gained && `shadow the ${newName} that is used at ${lineOf(gained)}`
}
