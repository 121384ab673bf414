import { type ChildField, fieldsOf, type Node } from '@gotc/syntax'
import { RewriteError } from '../error'

/** A field of a node, as a place where children stand. */
export interface Slot {
  readonly parent: Node
  readonly field: ChildField
  /** `Kind.field`, by which the rules about particular slots are written. */
  readonly id: string
  /** Where `parent` stands, if that is known. */
  readonly outer: Slot | undefined
  readonly depth: number
  /** Whether only a type can stand here. */
  readonly inType: boolean
  /** Whether this is in the header of an `if`, `for` or `switch`, outside any brackets. */
  readonly inHeader: boolean
}

const TYPE_SLOTS = /\.type$|^ArrayType\.elt|^MapType|^ChanType|^Ellipsis|^IndexListExpr/
const HEADER_SLOTS = /^(?:If|For|Range|Switch|TypeSwitch)Stmt\.(?!body|else)/
/** The slots that are not between brackets of their parent. */
const EXPOSED_SLOTS =
  /^(?:Binary|Unary|Star|Selector|Expand)Expr|^(?:Assign|Send|Expr|IncDec)Stmt|^CallExpr\.fun|^(?:Index|IndexList|Slice|TypeAssert)Expr\.x/

export function slotOf(parent: Node, name: string, outer?: Slot): Slot {
  const field = fieldsOf(parent.kind).find((it) => it.name === name)
  if (field?.of === undefined) throw new RewriteError('InvalidTarget', `${parent.kind}.${name} holds no nodes`)
  const id = `${parent.kind}.${name}`
  return {
    parent,
    field,
    id,
    outer,
    depth: (outer?.depth ?? 0) + 1,
    inType: TYPE_SLOTS.test(id) || (outer?.inType === true && parent.kind.endsWith('Expr')),
    inHeader: HEADER_SLOTS.test(id) || (outer?.inHeader === true && EXPOSED_SLOTS.test(id)),
  }
}

/** What a field holds, as a list even if it is one node or none. */
export function childrenIn(parent: Node, name: string): readonly Node[] {
  const value: Node | readonly Node[] | null = Reflect.get(parent, name)
  return value === null ? [] : 'kind' in value ? [value] : value
}

export function exposedChildren(node: Node): Node[] {
  return fieldsOf(node.kind).flatMap(({ name, of }) =>
    of !== undefined && EXPOSED_SLOTS.test(`${node.kind}.${name}`) ? childrenIn(node, name) : [],
  )
}

const NO_LITERAL_SLOTS =
  /^(?:Selector|Star|Unary|TypeAssert)Expr|^(?:Expr|IncDec)Stmt|^CallExpr\.fun|\.(?:lhs|chan|len)$|^RangeStmt\.(?:key|value)/

/** Whether a string literal can be valid Go here. Anywhere else, a string is taken for a name. */
export function takesLiteral({ field, id, inType }: Slot): boolean {
  return field.of === 'BasicLit' || (field.of === 'Expr' && !inType && !NO_LITERAL_SLOTS.test(id))
}

/** The brackets of a `FieldList` that stands in a slot. With no slot, it is taken for that of a struct. */
export function bracketsIn(slot: Slot | undefined): '{}' | '[]' | '()' {
  if (slot === undefined || slot.id === 'StructType.fields' || slot.id === 'InterfaceType.methods') return '{}'
  return slot.field.name === 'typeParams' ? '[]' : '()'
}

/** What stands between the items of a list. */
export function separatorIn({ field, outer }: Slot): ', ' | '\n' | '\n\n' {
  if (field.of === 'Decl') return '\n\n'
  if (field.of === 'Field') return bracketsIn(outer) === '{}' ? '\n' : ', '
  return field.of === 'Expr' || field.of === 'Ident' ? ', ' : '\n'
}

/** Whether a `FuncType` here follows a name, and so has no `func` of its own. */
export function isSignature({ id, parent, outer }: Slot): boolean {
  if (id === 'FuncDecl.type') return true
  return parent.kind === 'Field' && parent.names.length > 0 && outer?.outer?.id === 'InterfaceType.methods'
}
