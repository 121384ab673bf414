/** The one definition of the steps that paths are made of. Both directions, to a path and from one, follow it. */
import type { GoObject } from '../model/objects'
import type { Type } from '../model/type'

/** Where a path has got to. An object stands for its declaration, so no step leads from an object to its type. */
export type Place = { readonly object: GoObject; readonly isEnd?: boolean } | { readonly type: Type }

export type Step = readonly [name: string, to: Place]

/**
 * The steps into what is written at `place`. None leads into a declaration that is only mentioned there, so in
 * `type B A` the fields stay those of `A`, and no path runs in a circle.
 */
export function stepsFrom(place: Place): Step[] {
  if ('type' in place) return stepsInto(place.type)
  if (place.isEnd) return []
  const { object } = place
  const { type } = object
  if (!('object' in type) || type.object !== object) return stepsInto(type)
  if (type.kind === 'TypeParam') return stepsInto(type.constraint)
  const typeParams = toObjects('typeparam', objectsOf(type.typeParams))
  const methods = type.kind === 'Named' ? type.methods : []
  return [...typeParams, ...(type.rhs === null ? toMembers(methods) : stepsInto(type.rhs, methods))]
}

/** @param methods Those of the defined type that `type` is the right-hand side of: they share its members' names. */
function stepsInto(type: Type, methods: readonly GoObject[] = []): Step[] {
  return [...toMembers([...methods, ...membersOf(type)]), ...toParts(type)]
}

function membersOf(type: Type): readonly GoObject[] {
  if (type.kind === 'Struct' || type.kind === 'TupleType') return type.fields
  return type.kind === 'Interface' ? type.explicitMethods : []
}

function toParts(type: Type): Step[] {
  switch (type.kind) {
    case 'Named':
    case 'Alias':
      return toTypes('argument', type.typeArguments)
    case 'Array':
    case 'Slice':
    case 'Pointer':
    case 'Chan':
      return [['/element', { type: type.element }]]
    case 'Map':
      return [
        ['/key', { type: type.key }],
        ['/element', { type: type.element }],
      ]
    case 'Signature':
      // The types and constraints that go with a receiver are declared elsewhere.
      return [
        ...(type.receiver === null ? [] : [['/receiver', { object: type.receiver, isEnd: true }] as const]),
        ...toObjects('receivertypeparam', objectsOf(type.receiverTypeParams), true),
        ...toObjects('typeparam', objectsOf(type.typeParams)),
        ...toObjects('param', type.params),
        ...toObjects('result', type.results),
      ]
    case 'Interface':
      return toTypes('embedded', type.embeddeds)
    case 'Union':
      return type.terms.map((term, index) => [`/term${index}`, { type: term.type }])
    case 'TupleConstraint':
      return toTypes('component', type.types)
    case 'Basic':
    case 'TypeParam':
    case 'Derived':
    case 'Struct':
    case 'TupleType':
    case 'Tuple':
      return []
  }
}

/** By name, so that a new field or method moves no other. A name that repeats, such as `_`, is numbered. */
function toMembers(members: readonly GoObject[]): Step[] {
  const counts = new Map<string, number>()
  return members.map((object) => {
    const earlier = counts.get(object.name) ?? 0
    counts.set(object.name, earlier + 1)
    return [earlier === 0 ? `.${object.name}` : `.${object.name}#${earlier}`, { object }]
  })
}

function toObjects(role: string, objects: readonly GoObject[], isEnd = false): Step[] {
  return objects.map((object, index) => [`/${role}${index}`, { object, isEnd }])
}

function toTypes(role: string, types: readonly Type[]): Step[] {
  return types.map((type, index) => [`/${role}${index}`, { type }])
}

function objectsOf(typeParams: readonly { readonly object: GoObject }[]): GoObject[] {
  return typeParams.map(({ object }) => object)
}
