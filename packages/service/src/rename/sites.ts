// Which names change together.
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { GoObject } from '@gotc/types'
import { sortedLocations } from '../focus/location'
import type { Subject } from '../focus/subject'
import { dependentsOf, matchedPackages, type Packages } from '../indexes/coverage'
import {
  type Identity,
  identityOf,
  isSameObject,
  occurrencesAcross,
  occurrencesWithin,
  type Reference,
  reachOf,
} from '../indexes/occurrences'
import { embeddedTypeName, embeddingsOf } from '../indexes/reference-index'

export interface Sites {
  readonly names: readonly Reference[]
  /** Whether fields or methods are among them. Their names, unlike all others, are part of what a type is. */
  readonly areMembers: boolean
}

/** @param companions The methods that change with the object. */
export async function sitesOf(
  subject: Subject,
  object: GoObject,
  companions: readonly Identity[],
  options?: QuestionOptions,
): Promise<Sites> {
  const { snapshot, unit } = subject
  const identity = identityOf(snapshot, object)
  const across = async (targets: readonly Identity[]): Promise<Reference[]> =>
    targets.length > 0 ? occurrencesAcross(packagesAround(snapshot, object), targets, options) : []
  const reach = reachOf(subject, object)
  const own = identity ? await across([identity]) : occurrencesWithin(unit, reach, object)
  const embeddings =
    object.kind !== 'TypeName'
      ? []
      : identity
        ? await across([{ ...identity, path: embeddingsOf(identity.path) }])
        : occurrencesWithin(unit, reach, object, (field) => isSameObject(object, embeddedTypeName(field)))
  const names = sortedLocations([...own, ...embeddings, ...(await across(companions))])
  return { names, areMembers: embeddings.length > 0 || isMember(object) }
}

/** The packages that depend on an object's own. A method can also be implemented by one that does not. */
export function packagesAround(project: Snapshot, object: GoObject): Packages[] {
  const [own, ...standard] = dependentsOf(project, object.package?.path ?? '')
  const others = object.kind === 'Func' && isMember(object) ? matchedPackages(project) : []
  return [{ snapshot: project, nodes: [...new Set([...own.nodes, ...others])] }, ...standard]
}

function isMember(object: GoObject): boolean {
  return object.kind === 'Func'
    ? object.signature.receiver !== null
    : object.kind === 'Var' && object.varKind === 'field'
}
