// What stands on the other side of "implements" from a type or a method.
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type Func, type GoObject, isTypeParam, type Type, unalias } from '@gotc/types'
import type { Address } from '../sources/address'
import type { Packages } from './coverage'
import { type IndexedType, implement, indexTypes, type Methods, methodsOf } from './method-index'
import { placeOf } from './shapes'

/** The type that declares a method, without its pointer. */
export function receiverOf({ signature: { receiver } }: Func): Type | undefined {
  const type = receiver && unalias(receiver.type)
  return type?.kind === 'Pointer' ? type.element : (type ?? undefined)
}

/** The methods of a type, or of a method's receiver. A type parameter has those of its constraint. */
export function methodsAround(snapshot: Snapshot, object: GoObject): Methods | undefined {
  const type = object.kind === 'Func' ? receiverOf(object) : object.kind === 'TypeName' ? object.type : undefined
  return (
    type &&
    methodsOf(isTypeParam(type) ? type.underlying : type, (member) => snapshot.pathOf(member) ?? placeOf(member))
  )
}

/** For an interface, the types that implement it; for any other type, the interfaces that it implements. */
export function counterparts(own: Methods, types: readonly IndexedType[]): IndexedType[] {
  return types.filter((other) => (own.isInterface ? implement(other, own) : implement(own, other)))
}

/** The method with this id of each type that has one. */
export function methodsWithId(types: readonly Methods[], id: string): Address[] {
  return types.flatMap(({ methods }) => methods.find((method) => method.id === id)?.address ?? [])
}

/** The types that the functions of a package declare. No index has them. */
export async function localTypes(
  { snapshot, nodes: [node] }: Packages,
  options?: QuestionOptions,
): Promise<IndexedType[]> {
  const checked = node && (await snapshot.checked(node.id, options))
  const isLocalType = ({ kind, parent }: GoObject): boolean => kind === 'TypeName' && parent?.kind !== 'package'
  return indexTypes(
    [...(checked?.info?.defs.values() ?? [])].filter(isLocalType),
    (object) => snapshot.pathOf(object) ?? placeOf(object),
  )
}
