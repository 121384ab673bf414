import type { QuestionOptions, Snapshot } from '@gotc/project'
import { sortedLocations } from '../focus/location'
import { subjectAt } from '../focus/subject'
import { counterparts, localTypes, methodsAround, methodsWithId } from '../indexes/counterparts'
import { allTypes } from '../indexes/method-index'
import type { Location, Point } from '../places'
import { Locator } from '../sources/locator'

/**
 * For an interface, the types that implement it; for another type, the interfaces that it implements; and for a method,
 * the methods of those. Dependencies count. A generic type counts if some type arguments would make its methods fit.
 */
export async function implementations(
  snapshot: Snapshot,
  point: Point,
  options?: QuestionOptions,
): Promise<Location[]> {
  const subject = await subjectAt(snapshot, point, options)
  const object = subject?.denoted
  const own = object && methodsAround(subject.snapshot, object)
  if (!own || own.methods.length === 0) return []
  const types = counterparts(own, [...(await allTypes(snapshot, options)), ...(await localTypes(subject, options))])
  const addresses = object.kind === 'Func' ? methodsWithId(types, object.id) : types.map(({ address }) => address)
  const locator = new Locator(subject.snapshot, subject.unit, options)
  const self = await locator.locate(object)
  return sortedLocations(addresses.map((address) => locator.find(address))).filter(
    ({ file, pos }) => file !== self?.file || pos !== self.pos,
  )
}
