import type { QuestionOptions, Snapshot, Summarizer } from '@gotc/project'
import { type GoObject, isExported, type Package, type Position } from '@gotc/types'
import { distinctPackages } from '../indexes/coverage'
import type { Location } from '../places'
import { Locator } from '../sources/locator'
import type { SymbolKind } from './document-symbols'

/** A declaration that a search has found. It spans its name. */
export interface WorkspaceSymbol extends Location {
  /** A member's is led by its type, as in `Buffer.Len`. */
  readonly name: string
  readonly kind: SymbolKind
  /** The import path of its package. */
  readonly package: string
}

interface Entry extends Pick<WorkspaceSymbol, 'name' | 'kind'> {
  readonly position: Position
}

/** An editor asks again at each key, and nobody reads further. */
const MAX_SYMBOLS = 100

const SYMBOL_INDEX: Summarizer<readonly Entry[]> = { of: 'api', summarize: entriesOf }

/**
 * The declarations, fields and methods whose names have the letters of `query` in order, in either case; best first. A
 * query may start with a package's name. Of a dependency, only exported names count, and after the project's own.
 */
export async function workspaceSymbols(
  snapshot: Snapshot,
  query: string,
  options?: QuestionOptions,
): Promise<WorkspaceSymbol[]> {
  const wanted = query.replace(/\s/g, '').toLowerCase()
  const nodes = distinctPackages(snapshot).filter(({ root }) => root || wanted !== '')
  const indexes = await snapshot.summariesOf(nodes, SYMBOL_INDEX, options)
  const matches = nodes.flatMap((node, index) =>
    (indexes[index] ?? []).flatMap((entry) => {
      const rank = node.root || isPublic(entry.name) ? rankOf(wanted, entry.name, node.name) : undefined
      return rank === undefined ? [] : { node, entry, rank: 2 * rank + Number(!node.root) }
    }),
  )
  matches.sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length)
  const locator = new Locator(snapshot)
  return matches.slice(0, MAX_SYMBOLS).flatMap(({ node, entry: { name, kind, position } }) => {
    const location = locator.findAt(position, name.slice(name.indexOf('.') + 1))
    return location ? { ...location, name, kind, package: node.path } : []
  })
}

function isPublic(name: string): boolean {
  return name.split('.').every(isExported)
}

/** Lower is better: the whole name, its start, a part of it, and its letters with gaps. */
function rankOf(wanted: string, name: string, packageName: string): number | undefined {
  const full = (wanted.includes('.') ? `.${packageName}.${name}` : `.${name}`).toLowerCase()
  if (!hasInOrder(full, wanted)) return undefined
  if (full.endsWith(`.${wanted}`)) return 0
  return full.includes(`.${wanted}`) ? 1 : full.includes(wanted) ? 2 : 3
}

function hasInOrder(text: string, letters: string): boolean {
  let next = 0
  for (const letter of letters) {
    next = text.indexOf(letter, next) + 1
    if (next === 0) return false
  }
  return true
}

function entriesOf({ scope }: Package): Entry[] {
  const entryOf = (object: GoObject, prefix = ''): Entry[] => {
    const { name, position } = object
    return position && name !== '_' ? [{ name: prefix + name, kind: kindOf(object), position }] : []
  }
  return [...scope].flatMap((object) => [
    ...entryOf(object),
    ...membersOf(object).flatMap((member) => entryOf(member, `${object.name}.`)),
  ])
}

function membersOf(object: GoObject): GoObject[] {
  const { type } = object
  if (type.kind !== 'Named' || type.object !== object) return []
  const { rhs } = type
  return [
    ...(rhs?.kind === 'Struct' ? rhs.fields : rhs?.kind === 'Interface' ? rhs.explicitMethods : []),
    ...type.methods,
  ]
}

function kindOf(object: GoObject): SymbolKind {
  if (object.kind === 'Func') return object.signature.receiver ? 'method' : 'function'
  if (object.kind === 'Var') return object.varKind === 'field' ? 'field' : 'variable'
  if (object.kind === 'Const') return 'constant'
  const { kind } = object.type.underlying
  return kind === 'Struct' ? 'struct' : kind === 'Interface' ? 'interface' : 'type'
}
