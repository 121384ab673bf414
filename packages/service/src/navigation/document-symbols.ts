import type { Snapshot } from '@gotc/project'
import { type Expr, expressionString, type Field, type File, parseFile, type Span, unparen } from '@gotc/syntax'
import { type DeclaredName, declaredNames } from '../focus/declared-names'
import { textOf } from '../sources/standard-files'

/** What a symbol declares. `type` is any that is neither a struct nor an interface. */
export type SymbolKind = 'function' | 'method' | 'struct' | 'interface' | 'type' | 'field' | 'variable' | 'constant'

/** An entry in the outline of a file. It spans its declaration. */
export interface DocumentSymbol extends Span {
  /** A method's is led by its receiver, as in `(*Buffer).Len`. */
  readonly name: string
  readonly kind: SymbolKind
  /** Its type as written, if that is short. */
  readonly detail: string
  readonly nameSpan: Span
  /** The fields of a struct, or the elements of an interface. */
  readonly children: readonly DocumentSymbol[]
}

/** What a file declares, in order. It takes only the syntax, so the file need not be part of the build. */
export async function documentSymbols(snapshot: Snapshot, file: string): Promise<DocumentSymbol[]> {
  return symbolsOf(
    parseFile(file, textOf(snapshot, file) ?? '', { allErrors: true, experiments: snapshot.experiments }),
  )
}

export function symbolsOf(file: File): DocumentSymbol[] {
  return declaredNames(file)
    .filter(({ name }) => name.name !== '_')
    .map(symbolOf)
}

export function symbolOf({ name, node, isConstant }: DeclaredName): DocumentSymbol {
  const symbol = (kind: SymbolKind, label = name.name): DocumentSymbol => symbolFor(label, kind, name, node, node.type)
  if (node.kind === 'ValueSpec') return symbol(isConstant ? 'constant' : 'variable')
  if (node.kind === 'TypeSpec') {
    const { kind } = unparen(node.type)
    return symbol(kind === 'StructType' ? 'struct' : kind === 'InterfaceType' ? 'interface' : 'type')
  }
  const receiver = node.recv?.list.at(0)?.type
  return receiver ? symbol('method', `(${expressionString(receiver)}).${name.name}`) : symbol('function')
}

function symbolFor(name: string, kind: SymbolKind, at: Span, { pos, end }: Span, written: Expr | null): DocumentSymbol {
  const type = written && unparen(written)
  const symbol = { name, kind, pos, end, nameSpan: { pos: at.pos, end: at.end } }
  if (type?.kind === 'StructType')
    return {
      ...symbol,
      detail: 'struct{...}',
      children: type.fields.list.flatMap((field) => membersOf(field, 'field')),
    }
  if (type?.kind === 'InterfaceType')
    return { ...symbol, detail: 'interface{...}', children: type.methods.list.flatMap((it) => membersOf(it, 'method')) }
  return { ...symbol, detail: type ? expressionString(type) : '', children: [] }
}

function membersOf(field: Field, kind: SymbolKind): DocumentSymbol[] {
  if (field.names.length === 0) return [symbolFor(expressionString(field.type), 'field', field.type, field, null)]
  return field.names.map((name) => symbolFor(name.name, kind, name, field, field.type))
}
