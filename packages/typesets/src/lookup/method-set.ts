import type { Func, Package, Type } from '@gotc/types'
import { denotes } from '@gotc/types/internal'
import { lookupThroughEmbedding } from './lookup'
import { declaredMembers } from './members'
import { Selection } from './selection'
import { selectionString } from './selection-string'

/** A selection that is known to be of a method. */
export type MethodSelection = Selection & { readonly object: Func }

/** The methods of a type, promoted ones included, in the order of their `id`s. */
export class MethodSet implements Iterable<MethodSelection> {
  /** @internal */
  constructor(private readonly selections: readonly MethodSelection[]) {}

  /** The number of methods. */
  get length(): number {
    return this.selections.length
  }

  /** The method at `index`. */
  at(index: number): MethodSelection | undefined {
    return this.selections.at(index)
  }

  /** The method that `name` denotes when written in package `from`, which only matters for an unexported name. */
  lookup(name: string, from: Package | null = null): MethodSelection | undefined {
    return this.selections.find(({ object }) => denotes(name, from, object))
  }

  /** The methods, in order. */
  [Symbol.iterator](): IterableIterator<MethodSelection> {
    return this.selections.values()
  }

  toString(): string {
    const lines = this.selections.map((selection) => `\t${selectionString(selection)}\n`)
    return `MethodSet {${lines.length > 0 ? '\n' : ''}${lines.join('')}}`
  }
}

/** The methods that any value of `type` has. Those with pointer receivers belong to the method set of `*T`. */
export function methodSet(type: Type): MethodSet {
  const selections: MethodSelection[] = []
  for (const candidate of methodsAtAnyDepth(type)) {
    const found = lookupThroughEmbedding(type, false, candidate.package, candidate.name)
    if (found.object === undefined) continue
    // In a method set, though not in a lookup, go/types counts a call through an interface as an indirection.
    const indirect = found.indirect || ownerOf(type, found.index).underlying.kind === 'Interface'
    const selection = new Selection('method', type, found.object, found.index, indirect)
    if (selectsMethod(selection)) selections.push(selection)
  }
  return new MethodSet(selections.sort((x, y) => compareCodePoints(x.object.id, y.object.id)))
}

/** The embedded type that has the member at the end of `index`, if the way there passes no pointer. */
function ownerOf(root: Type, index: readonly number[]): Type {
  let type = root
  for (const step of index.slice(0, -1)) if (type.underlying.kind === 'Struct') type = type.underlying.fields[step].type
  return type
}

function selectsMethod(selection: Selection): selection is MethodSelection {
  return selection.object.kind === 'Func'
}

/** One method for each name that might be selected. Lookup then decides which are hidden or ambiguous. */
function methodsAtAnyDepth(root: Type): Iterable<Func> {
  const methods = new Map<string, Func>()
  for (const member of declaredMembers(root)) if (member.kind === 'Func') methods.set(member.id, member)
  return methods.values()
}

/** Go's order of strings. JavaScript's `<` differs from it beyond U+FFFF. */
function compareCodePoints(x: string, y: string): number {
  let index = 0
  while (index < x.length && x[index] === y[index]) index++
  return (x.codePointAt(index) ?? -1) - (y.codePointAt(index) ?? -1)
}
