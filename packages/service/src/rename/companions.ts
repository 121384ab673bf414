// Which other members a rename concerns.
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { GoObject } from '@gotc/types'
import { counterparts, methodsAround, methodsWithId } from '../indexes/counterparts'
import { summariesAcross } from '../indexes/coverage'
import { matchedTypes } from '../indexes/method-index'
import type { Identity } from '../indexes/occurrences'
import { embeddingsOf, keyOfObject, partsOfKey, REFERENCE_INDEX } from '../indexes/reference-index'
import type { Address } from '../sources/address'
import { packagesAround } from './sites'

/** The members that must have the name of an object, or of the fields that embed it. */
export async function tiedTo(snapshot: Snapshot, object: GoObject, options?: QuestionOptions): Promise<Identity[]> {
  const key = keyOfObject(object, (it) => snapshot.pathOf(it))
  if (key === undefined) return []
  const indexes = await summariesAcross(packagesAround(snapshot, object), REFERENCE_INDEX, options)
  const reached = new Set([object.kind === 'TypeName' ? embeddingsOf(key) : key])
  for (const from of reached) for (const { ties } of indexes) for (const to of ties.get(from) ?? []) reached.add(to)
  return [...reached].slice(1).map((tied) => ({ name: object.name, ...partsOfKey(tied) }))
}

/** The methods that change with a method of an interface. A package that knows nothing of it is not edited. */
export async function companionsOf(
  snapshot: Snapshot,
  object: GoObject,
  options?: QuestionOptions,
): Promise<Identity[]> {
  if (object.kind !== 'Func' || !methodsAround(snapshot, object)?.isInterface) return []
  const paths = new Set(packagesAround(snapshot, object).flatMap(({ nodes }) => nodes.map(({ path }) => path)))
  return (await tiedTo(snapshot, object, options)).filter((method) => paths.has(method.package))
}

/** The methods in the project that implement a method of an interface. */
export async function implementersOf(
  snapshot: Snapshot,
  object: GoObject,
  options?: QuestionOptions,
): Promise<Address[]> {
  const own = object.kind === 'Func' ? methodsAround(snapshot, object) : undefined
  if (!own?.isInterface) return []
  const concrete = (await matchedTypes(snapshot, options)).filter(({ isInterface }) => !isInterface)
  return methodsWithId(counterparts(own, concrete), object.id)
}
