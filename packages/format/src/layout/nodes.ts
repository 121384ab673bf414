// Any node as the root of a text, also one that is only ever a part of something else.

import { type Field, isNode, NO_POS, type Node, type NodeClass, type NodeOfClass } from '@gotc/syntax'
import { writeDeclarations, writeFile, writeSpec } from './declarations'
import { OUTERMOST, writeExpression } from './expressions'
import { writeItems } from './items'
import { writeList } from './lists'
import { writeElement, writeField } from './members'
import { writeParameters } from './signatures'
import { writeStatements } from './statements'
import type { Tape } from './tape'

/** Expressions are joined by commas, and all else by line breaks. */
export function writeNodes(tape: Tape, nodes: readonly Node[]): void {
  if (areAll(nodes, 'Decl')) writeDeclarations(tape, nodes)
  else if (areAll(nodes, 'Stmt')) writeStatements(tape, nodes)
  else if (areAll(nodes, 'Expr')) writeList(tape, nodes, OUTERMOST)
  else if (areAll(nodes, 'Field')) writeItems(tape, nodes, (field) => writeMember(tape, field, nodes.length > 1))
  else for (const node of nodes) writeNode(tape, node)
}

function writeNode(tape: Tape, node: Node): void {
  if (isNode(node, 'Decl') || isNode(node, 'Stmt')) {
    writeNodes(tape, [node])
    return
  }
  tape.break()
  if (isNode(node, 'Expr')) writeExpression(tape, node)
  else if (node.kind === 'File') writeFile(tape, node)
  else if (node.kind === 'Field') writeNodes(tape, [node])
  else if (node.kind === 'FieldList') writeParameters(tape, node, 'parameters')
  else if (node.kind === 'Comment') tape.write(node.text)
  else if (node.kind === 'CommentGroup') writeNodes(tape, node.list)
  else writeItems(tape, [node], (spec) => writeSpec(tape, spec))
}

/** Only the type of a parsed method tells it from a field: it has a position, but no `func`. */
function writeMember(tape: Tape, field: Field, isRow: boolean): void {
  const { type } = field
  if (type.kind === 'FuncType' && type.func === NO_POS && type.pos !== NO_POS) writeElement(tape, field)
  else writeField(tape, field, isRow)
}

function areAll<Class extends NodeClass>(nodes: readonly Node[], of: Class): nodes is readonly NodeOfClass<Class>[] {
  return nodes.every((node) => isNode(node, of))
}
