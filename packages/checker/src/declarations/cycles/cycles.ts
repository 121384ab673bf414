import { basicTypes, type GoObject, isValid, type Named, type Type } from '@gotc/types'
import { isGeneric, partsOf } from '@gotc/types/internal'
import { type Message, message } from '../../diagnostics/message'
import { locationOf, report } from '../../diagnostics/report'
import type { Checker, Location } from '../../state/checker'
import type { Declaration } from '../../state/declaration'

/** One declaration on a cycle. */
export interface CycleLink {
  readonly object: GoObject
  readonly label: string | Message
  /** `null` for what another package declares. */
  readonly location: Location | null
}

/** Finds `type A B; type B A`, aliases included, before anything tries to give such names a meaning. */
export function reportDirectCycles(checker: Checker): void {
  const visited = new Set<Declaration>()
  for (const start of checker.declarations.values()) {
    if (start.syntax.kind !== 'TypeSpec' || start.syntax.type.kind !== 'Ident') continue
    const chain: GoObject[] = []
    let link: Declaration | undefined = start
    while (link?.syntax.kind === 'TypeSpec' && !visited.has(link)) {
      visited.add(link)
      chain.push(link.object)
      const next: GoObject | undefined =
        link.syntax.type.kind === 'Ident' ? checker.pkg.scope.lookup(link.syntax.type.name) : undefined
      link = next && checker.declarations.get(next)
    }
    const index = link === undefined ? -1 : chain.indexOf(link.object)
    if (index < 0) continue
    chain[index].type = basicTypes.invalid
    chain[index].resolver = null
    reportObjectCycle(checker, chain.slice(index))
  }
}

/** Judges the cycle from `object`, which is in progress, back to itself, and reports it if it is an error. */
export function isCycleAllowed(checker: Checker, object: GoObject): boolean {
  const cycle = checker.inProgress.slice(checker.inProgress.indexOf(object))
  let values = 0
  let definedTypes = 0
  for (const member of cycle) {
    if (member.kind === 'Const' || member.kind === 'Var') values++
    if (member.kind !== 'TypeName') continue
    // A constraint may mention the type that it constrains.
    if (checker.environment.inTypeParamList && member.knownType !== null && isGeneric(member.knownType)) return true
    if (member.knownType?.kind === 'Named') definedTypes++
  }
  // Values alone are left to the initialisation order, which words it better. Types need a defined type to recur through.
  if (values === cycle.length || (values === 0 && definedTypes > 0)) return true
  reportObjectCycle(checker, cycle)
  return false
}

/** Whether a value of `type` can be made or looked into here. If its declaration is still under way, that is a cycle. */
export function requireComplete(checker: Checker, type: Type): boolean {
  const { inProgress } = checker
  if (inProgress.length === 0 || (type.kind !== 'Named' && type.kind !== 'Alias')) return true
  const seen = new Set<Type>()
  for (let link: Type | null = type; link?.kind === 'Named' || link?.kind === 'Alias'; link = link.origin.rhs) {
    const index = inProgress.indexOf(link.object)
    if (index >= 0) {
      reportObjectCycle(checker, inProgress.slice(index))
      return false
    }
    // A long chain of names is not followed anew at each use: if it has an underlying type, all of it is declared.
    if (seen.has(link) || (seen.size === 16 && isValid(link.underlying))) break
    seen.add(link)
  }
  return true
}

export function linkToObject(checker: Checker, object: GoObject): CycleLink {
  return { object, label: object.name, location: object.package === checker.pkg ? locationOf(checker, object) : null }
}

export function linkToType(checker: Checker, type: Named): CycleLink {
  const link = linkToObject(checker, type.object)
  return type.origin === type
    ? link
    : { ...link, label: message`${type}`, location: locationOfInstance(checker, type) ?? link.location }
}

/** Where an instance is first written: as it is, or within what an instance of an alias stands for. */
function locationOfInstance({ instanceLocations }: Checker, instance: Named): Location | undefined {
  for (const [written, location] of instanceLocations)
    if (written === instance || (written.kind === 'Alias' && partsOf(written).includes(instance))) return location
  return undefined
}

function reportObjectCycle(checker: Checker, cycle: readonly GoObject[]): void {
  reportCycle(
    checker,
    cycle.map((object) => linkToObject(checker, object)),
  )
}

function earliestIn(cycle: readonly CycleLink[]): number {
  return cycle.reduce(
    (earliest, link, index) => (comesBefore(link.location, cycle[earliest].location) ? index : earliest),
    0,
  )
}

/** Reports a cycle once, at the link with index `start`. */
export function reportCycle(checker: Checker, cycle: readonly CycleLink[], start = earliestIn(cycle)): void {
  const links = [...cycle.slice(start), ...cycle.slice(0, start)]
  const [{ object, label, location }] = links
  if (object.kind === 'TypeName' && object.knownType?.kind === 'Alias') object.knownType.rhs = basicTypes.invalid

  const isType = object.kind === 'TypeName'
  if (links.length === 1) {
    const text = message`${isType ? 'invalid recursive type' : 'invalid cycle in declaration'}: ${label} refers to itself`
    report(checker, location ?? object, 'InvalidDeclCycle', text)
    return
  }
  const remarks = links.map((link, index) => ({
    where: link.location ?? link.object,
    text: message`${link.label} refers to ${links[(index + 1) % links.length].label}`,
  }))
  const text = message`${isType ? 'invalid recursive type' : 'invalid cycle in declaration of'} ${label}`
  report(checker, location ?? object, 'InvalidDeclCycle', text, { remarks })
}

function comesBefore(a: Location | null, b: Location | null): boolean {
  if (a === null || b === null) return a !== null
  return a.file === b.file ? a.pos < b.pos : a.file.index < b.file.index
}
