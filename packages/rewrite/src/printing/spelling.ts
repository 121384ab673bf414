// The tokens of each kind of node, for nodes that have no text. Spacing and indentation are left to the formatter.

import { NO_POS, type Node, type NodeOfKind, tokenText } from '@gotc/syntax'
import { RewriteError } from '../error'
import { LINE_BREAK, type Piece } from '../nodes/origin'
import { bracketsIn, childrenIn, isSignature, type Slot, slotOf } from '../nodes/slots'

export function spell(node: Node, slot: Slot | undefined): Piece[] {
  /** A field's children, with the text around them if there are any. */
  const part = (name: string, before = '', after = ''): Piece[] => {
    const nodes = childrenIn(node, name)
    return nodes.length === 0 ? [] : [before, { nodes, slot: slotOf(node, name, slot) }, after]
  }
  const bracketed = (opening: string, name: string, closing: string): Piece[] => [
    opening,
    { nodes: childrenIn(node, name), slot: slotOf(node, name, slot), fillsBrackets: true },
    closing,
  ]
  const lines = (opening: string, name: string, closing: string): Piece[] =>
    childrenIn(node, name).length === 0
      ? [opening + closing]
      : [opening, LINE_BREAK, ...bracketed('', name, ''), LINE_BREAK, closing]

  const pieces = spellingOf(node, slot, { part, bracketed, lines }).flat()
  if ('doc' in node && node.doc) pieces.unshift(LINE_BREAK, ...part('doc'))
  if ('comment' in node && node.comment) pieces.push(...part('comment', ' '))
  return pieces
}

interface Parts {
  part(name: string, before?: string, after?: string): Piece[]
  bracketed(opening: string, name: string, closing: string): Piece[]
  lines(opening: string, name: string, closing: string): Piece[]
}

type Spelling = (Piece | Piece[])[]

function spellingOf(node: Node, slot: Slot | undefined, parts: Parts): Spelling {
  const { part, bracketed, lines } = parts
  switch (node.kind) {
    case 'Comment':
      return [node.text]
    case 'CommentGroup':
      return [part('list'), LINE_BREAK]
    case 'Field':
      return [part('names', '', ' '), part('type'), part('tag', ' ')]
    case 'FieldList':
      return fieldList(node, slot, parts)

    case 'Ident':
      return [node.name]
    case 'BasicLit':
      return [node.value]
    case 'Ellipsis':
      return ['...', part('elt')]
    case 'FuncLit':
      return [part('type'), part('body')]
    case 'CompositeLit':
      return [part('type'), bracketed('{', 'elts', '}')]
    case 'ParenExpr':
      return ['(', part('x'), ')']
    case 'SelectorExpr':
      return [part('x'), '.', part('sel')]
    case 'IndexExpr':
      return [part('x'), '[', part('index'), ']']
    case 'IndexListExpr':
      return [part('x'), bracketed('[', 'indices', ']')]
    case 'SliceExpr':
      return [part('x'), '[', part('low'), ':', part('high'), part('max', ':'), ']']
    case 'TypeAssertExpr':
      return [part('x'), '.(', node.type ? part('type') : 'type', ')']
    case 'CallExpr':
      return [part('fun'), node.ellipsis === NO_POS ? bracketed('(', 'args', ')') : ['(', ...part('args'), ' ...)']]
    case 'StarExpr':
      return ['*', part('x')]
    case 'UnaryExpr':
      return [tokenText(node.op), part('x')]
    case 'BinaryExpr':
      return [part('x'), tokenText(node.op), part('y')]
    case 'KeyValueExpr':
      return [part('key'), ':', part('value')]
    case 'ArrayType':
      return ['[', part('len'), ']', part('elt')]
    case 'StructType':
      return ['struct', part('fields')]
    case 'FuncType':
      return [slot && isSignature(slot) ? '' : 'func', part('typeParams'), part('params'), part('results')]
    case 'InterfaceType':
      return ['interface', part('methods')]
    case 'MapType':
      return ['map[', part('key'), ']', part('value')]
    case 'ChanType':
      return [{ both: 'chan', send: 'chan<-', receive: '<-chan' }[node.dir], part('value')]
    case 'TupleType':
      return [part('fields')]
    case 'TupleLit':
      return slot?.id === 'RangeStmt.value' ? [part('elts')] : ['(', part('elts', '', ','), ')']
    case 'ExpandExpr':
      return [part('x'), ' ...']

    case 'DeclStmt':
      return [part('decl')]
    case 'EmptyStmt':
      return [slot?.id === 'LabeledStmt.stmt' ? ';' : '']
    case 'LabeledStmt':
      return [part('label'), ':\n', part('stmt')]
    case 'ExprStmt':
      return [part('x')]
    case 'SendStmt':
      return [part('chan'), '<-', part('value')]
    case 'IncDecStmt':
      return [part('x'), tokenText(node.tok)]
    case 'AssignStmt':
      return [part('lhs'), tokenText(node.tok), part('rhs')]
    case 'GoStmt':
      return ['go', part('call')]
    case 'DeferStmt':
      return ['defer', part('call')]
    case 'ReturnStmt':
      return ['return', part('results')]
    case 'BranchStmt':
      return [tokenText(node.tok), part('label')]
    case 'BlockStmt':
      return [lines('{', 'list', '}')]
    case 'IfStmt':
      return ['if', part('init', '', ';'), part('cond'), part('body'), part('else', 'else')]
    case 'CaseClause':
      return [node.list.length > 0 ? part('list', 'case') : 'default', ':', part('body', '\n')]
    case 'CommClause':
      return [node.comm ? part('comm', 'case') : 'default', ':', part('body', '\n')]
    case 'SwitchStmt':
      return ['switch', part('init', '', ';'), part('tag'), part('body')]
    case 'TypeSwitchStmt':
      return ['switch', part('init', '', ';'), part('assign'), part('body')]
    case 'SelectStmt':
      return ['select', part('body')]
    case 'ForStmt':
      return ['for', part('init'), ';', part('cond'), ';', part('post'), part('body')]
    case 'RangeStmt':
      return [
        'for',
        part('key'),
        part('value', ','),
        node.key ? tokenText(node.tok) : '',
        ' range',
        part('x'),
        part('body'),
      ]

    case 'ImportSpec':
      return [part('name'), part('path')]
    case 'ValueSpec':
      return [part('names'), part('type'), part('values', '=')]
    case 'TypeSpec':
      return [part('name'), part('typeParams'), node.assign === NO_POS ? '' : '=', part('type')]
    case 'GenDecl':
      return [
        tokenText(node.tok),
        node.lparen === NO_POS && node.specs.length === 1 ? part('specs') : lines('(', 'specs', ')'),
      ]
    case 'FuncDecl':
      return ['func', part('recv'), part('name'), part('type'), part('body')]
    case 'File':
      return ['package', part('name'), part('decls', '\n\n')]

    case 'BadExpr':
    case 'BadStmt':
    case 'BadDecl':
      throw new RewriteError('InvalidCode', `a ${node.kind} has a syntax error, and cannot be printed`)
  }
}

function fieldList(
  { list }: NodeOfKind<'FieldList'>,
  slot: Slot | undefined,
  { part, bracketed, lines }: Parts,
): Spelling {
  const [opening, closing] = bracketsIn(slot)
  if (opening === '{') return [lines(opening, 'list', closing)]
  if (list.length === 0 && opening === '[') return []
  // The comma tells `type T[P *C,] int` from an array, and `(int,)` from `int`. The formatter drops it where it can.
  const needsComma = slot?.id === 'TypeSpec.typeParams' || slot?.id === 'TupleType.fields'
  return needsComma ? [opening, part('list', '', ','), closing] : [bracketed(opening, 'list', closing)]
}
