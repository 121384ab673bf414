import { type Expr, fieldsOf, NO_POS, type Node, type Span } from '@gotc/syntax'
import { RewriteError } from '../error'
import { complete } from '../nodes/builders'
import { create, PRESENT } from '../nodes/create'
import { fieldValue, misfit, tryToFitWithComments } from '../nodes/fit'
import type { Filling, Piece } from '../nodes/origin'
import { childrenIn, type Slot, separatorIn, slotOf } from '../nodes/slots'
import { instantiated } from '../nodes/type-syntax'
import type { Hole, ParsedTemplate } from './placeholders'

/** Copies the nodes of a parsed template without their positions, and with the values in place of the placeholders. */
export class Instance {
  private readonly text: string
  private readonly holes: ReadonlyMap<number, Hole>
  private readonly fillings = new Map<Hole, Filling>()

  constructor({ file, holes }: ParsedTemplate) {
    this.text = file.text
    this.holes = new Map(holes.map((hole) => [hole.pos, hole]))
  }

  /** Whether the node is a placeholder whose value has been put in its place. */
  isHole(node: Node, slot: Slot): boolean {
    const hole = this.holeAt(node)
    return hole !== undefined && this.fillings.get(hole)?.slot === slot
  }

  /** A placeholder can be several nodes, as a statement and its expression. The outermost that suits is replaced. */
  nodesFor(node: Node, slot: Slot): Node[] {
    const hole = this.holeAt(node)
    if (hole === undefined) return this.copy(node, slot)
    const nodes = tryToFitWithComments(hole.items, slot)
    if (nodes !== undefined) {
      this.fillings.set(hole, { nodes, slot })
      return nodes
    }
    // A lone name is never meant as a statement.
    const goesDeeper = ['ValueSpec', 'ImportSpec', 'Field', 'FieldList'].includes(node.kind)
    const copies = goesDeeper ? this.copy(node, slot) : []
    if (!this.fillings.has(hole)) throw misfit(hole.items, slot)
    return copies
  }

  /** Nothing, if it is a list of type parameters or results that its holes have left empty. */
  copy(node: Node, outer: Slot | undefined): Node[] {
    const copy = create(node.kind, {})
    for (const { name, type, of } of fieldsOf(node.kind)) {
      const value = Reflect.get(node, name)
      if (type === 'marker') Reflect.set(copy, name, value === NO_POS ? NO_POS : PRESENT)
      else if (type === 'token' || type === 'boolean' || (type === 'string' && node.kind !== 'File'))
        Reflect.set(copy, name, value)
      if (of === undefined) continue
      const slot = slotOf(node, name, outer)
      const children = childrenIn(node, name)
        .flatMap((child) => this.nodesFor(child, slot))
        .filter(({ kind }) => kind !== 'CommentGroup' || of === kind)
      if (slot.id === 'IndexExpr.index' || slot.id === 'IndexListExpr.indices')
        return [Object.freeze(instantiated(Reflect.get(copy, 'x'), children as Expr[]))]
      if (slot.id === 'CaseClause.list' && children.length === 0 && value.length > 0)
        throw new RewriteError('InvalidCode', 'a case needs at least one value')
      Reflect.set(copy, name, fieldValue(type === 'list' ? (Object.freeze(children) as Node[]) : children, slot))
    }
    if (copy.kind === 'FieldList' && copy.list.length === 0 && outer?.field.type === 'optional') return []
    complete(copy)
    return [Object.freeze(copy)]
  }

  /** A stretch of the template, with its holes filled. The nodes in it must have been copied. */
  piecesOf({ pos, end }: Span): Piece[] {
    const pieces: Piece[] = []
    let before = ''
    let copied = pos
    for (const hole of this.holes.values()) {
      if (hole.pos < pos || hole.end > end) continue
      const filling = this.fillings.get(hole)
      if (filling === undefined) throw new RewriteError('InvalidCode', 'a hole of the template is not a whole node')
      before += this.text.slice(copied, hole.pos)
      const after = this.text.slice(hole.end, end)
      copied = hole.end
      if (filling.nodes.length === 0) {
        const [dropBefore, dropAfter] = punctuationOf(filling.slot, before, after)
        before = before.slice(0, before.length - dropBefore)
        copied += dropAfter
      } else {
        const fillsBrackets = /[([{]$/.test(before.trimEnd()) && /^\s*[)\]}]/.test(after)
        pieces.push(before, { ...filling, fillsBrackets })
        // Without the comma, `type T[P *C] int` declares an array.
        before = filling.slot.outer?.id === 'TypeSpec.typeParams' && fillsBrackets ? ',' : ''
      }
    }
    return [...pieces, before + this.text.slice(copied, end)]
  }

  private holeAt({ pos, end }: Node): Hole | undefined {
    const hole = this.holes.get(pos)
    return hole?.end === end ? hole : undefined
  }
}

/** How much text goes with an empty hole, before it and after it: its comma, its brackets or its line. */
function punctuationOf(slot: Slot, before: string, after: string): [number, number] {
  const lengthOf = (pattern: RegExp, text: string): number => pattern.exec(text)?.[0].length ?? 0
  if (slot.outer?.field.name === 'typeParams' || /^Index(?:List)?Expr\.ind/.test(slot.id)) {
    const [opening, closing] = [lengthOf(/\[\s*$/, before), lengthOf(/^[\s,]*\]/, after)]
    if (opening > 0 && closing > 0) return [opening, closing]
  }
  if (slot.id === 'IfStmt.else') return [lengthOf(/else\s*$/, before), 0]
  if (separatorIn(slot) === ', ') {
    const comma = lengthOf(/^\s*,\s*/, after)
    if (comma > 0) return [0, comma]
    return [lengthOf(slot.id === 'ValueSpec.values' ? /[,=]\s*$/ : /,\s*$/, before), 0]
  }
  return [0, /\n[ \t]*$/.test(before) ? lengthOf(/^[ \t]*\r?\n/, after) : 0]
}
