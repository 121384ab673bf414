import type { QuestionOptions, Snapshot } from '@gotc/project'
import { sortedLocations } from '../focus/location'
import { subjectAt, withAllFacts } from '../focus/subject'
import { counterparts, localTypes, methodsAround, methodsWithId } from '../indexes/counterparts'
import { packageWithPath } from '../indexes/coverage'
import { allTypes, type IndexedType } from '../indexes/method-index'
import { placeOf } from '../indexes/shapes'
import type { Location, Point } from '../places'
import { type Address, addressOf } from '../sources/address'
import { Locator } from '../sources/locator'
import { functionCounterparts, functionRoleAt } from './function-values'

/**
 * For an interface, the types that implement it; for another type, the interfaces that it implements; and for a method,
 * the methods of those. Dependencies count. A generic type counts if some type arguments would make its methods fit.
 * A method of an instance stands for its declaration among the types of its own package.
 *
 * Within a package, the `func` of a function leads to the function types and the calls of values that it fits. The `func`
 * of such a type, and the opening parenthesis of such a call, lead back.
 */
export async function implementations(
  snapshot: Snapshot,
  point: Point,
  options?: QuestionOptions,
): Promise<Location[]> {
  const subject = await subjectAt(snapshot, point, options)
  const role = subject && functionRoleAt(subject)
  if (role) return sortedLocations(functionCounterparts((await withAllFacts(subject, options)).unit, role))
  const object = subject?.denoted
  const own = object && methodsAround(subject.snapshot, object)
  if (!own || own.methods.length === 0) return []
  const home = object.package?.path
  const locals = home === undefined ? [] : await localTypes(packageWithPath(snapshot, home), options)
  const all = [...(await allTypes(snapshot, options)), ...locals]
  const isAtHome = ({ address }: IndexedType): boolean => address.package === home
  const declared = (object.kind === 'Func' && methodsAround(subject.snapshot, object.origin)) || own
  const types = [
    ...counterparts(declared, all.filter(isAtHome)),
    ...counterparts(
      own,
      all.filter((type) => !isAtHome(type)),
    ),
  ]
  const self = addressOf(object, (member) => snapshot.pathOf(member) ?? placeOf(member))
  // A type of another package that embeds an interface has that interface's methods as its own.
  const isSelf = (address: Address, type: IndexedType): boolean =>
    (type.address.package === self.package || !object.package) &&
    address.package === self.package &&
    address.path === self.path
  const addresses = types
    .flatMap((type) =>
      (object.kind === 'Func' ? methodsWithId([type], object.id) : [type.address]).filter(
        (address) => !isSelf(address, type),
      ),
    )
    // `error` stands for its method too.
    .map((address) => (address.package === 'builtin' ? { ...address, path: 'error' } : address))
  const locator = new Locator(subject.snapshot, subject.unit, options)
  return sortedLocations(addresses.map((address) => locator.find(address)))
}
