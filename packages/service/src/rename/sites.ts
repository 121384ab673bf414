// Which names change together.
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { Func, GoObject } from '@gotc/types'
import { sortedLocations } from '../focus/location'
import type { Subject } from '../focus/subject'
import { methodsAround, methodsWithId } from '../indexes/counterparts'
import { dependentsOf, matchedPackages, type Packages } from '../indexes/coverage'
import { type IndexedType, implement, METHOD_INDEX, type Methods } from '../indexes/method-index'
import {
  type Identity,
  identityOf,
  isSameObject,
  occurrencesAcross,
  occurrencesWithin,
  type Reference,
  reachOf,
} from '../indexes/occurrences'
import { embeddedTypeName, embeddingsOf, keyOf } from '../indexes/reference-index'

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
function packagesAround(project: Snapshot, object: GoObject): Packages[] {
  const [own, ...standard] = dependentsOf(project, object.package?.path ?? '')
  const others = object.kind === 'Func' && isMember(object) ? matchedPackages(project) : []
  return [{ snapshot: project, nodes: [...new Set([...own.nodes, ...others])] }, ...standard]
}

function isMember(object: GoObject): boolean {
  return object.kind === 'Func'
    ? object.signature.receiver !== null
    : object.kind === 'Var' && object.varKind === 'field'
}

/**
 * The methods that must change with a method of an interface: those of the types that implement it, those of the
 * other interfaces that these implement, and so on.
 */
export async function companionsOf(snapshot: Snapshot, method: Func, options?: QuestionOptions): Promise<Identity[]> {
  const own = methodsAround(snapshot, method)
  if (!own?.isInterface) return []
  const around = packagesAround(snapshot, method)
  const paths = new Set(around.flatMap(({ nodes }) => nodes.map(({ path }) => path)))
  const indexed: IndexedType[] = []
  for (const { snapshot, nodes } of around)
    indexed.push(...(await snapshot.summariesOf(nodes, METHOD_INDEX, options)).flatMap((types) => types ?? []))
  const types = indexed.filter((type) => methodsWithId([type], method.id).some((address) => paths.has(address.package)))
  const keyIn = (type: Methods): string =>
    String(methodsWithId([type], method.id).map((it) => keyOf(it.package, it.path)))
  const linked = new Set<Methods>([own])
  for (const type of linked) {
    for (const other of types)
      if (keyIn(other) === keyIn(type) || implement(other, type) || implement(type, other)) linked.add(other)
  }
  return methodsWithId([...linked].slice(1), method.id)
}
