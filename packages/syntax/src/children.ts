import type { Node } from './ast'

type Visit = (child: Node) => void

/**
 * Calls `visit` on each direct child of a node, in the order of go/ast's `Walk`. Comments that are attached to a
 * node are its children; the others are only in `file.comments`.
 */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  switch (node.kind) {
    case 'Ident':
    case 'BasicLit':
    case 'Comment':
    case 'BadExpr':
    case 'BadStmt':
    case 'BadDecl':
    case 'EmptyStmt':
      break
    case 'SelectorExpr':
      visit(node.x)
      visit(node.sel)
      break
    case 'CallExpr':
      visit(node.fun)
      visitAll(node.args, visit)
      break
    case 'ExprStmt':
    case 'ParenExpr':
    case 'StarExpr':
    case 'UnaryExpr':
    case 'IncDecStmt':
    case 'ExpandExpr':
      visit(node.x)
      break
    case 'BinaryExpr':
      visit(node.x)
      visit(node.y)
      break
    case 'AssignStmt':
      visitAll(node.lhs, visit)
      visitAll(node.rhs, visit)
      break
    case 'BlockStmt':
    case 'FieldList':
    case 'CommentGroup':
      visitAll(node.list, visit)
      break
    case 'Field':
      if (node.doc) visit(node.doc)
      visitAll(node.names, visit)
      visit(node.type)
      if (node.tag) visit(node.tag)
      if (node.comment) visit(node.comment)
      break
    case 'Ellipsis':
      if (node.elt) visit(node.elt)
      break
    case 'FuncLit':
      visit(node.type)
      visit(node.body)
      break
    case 'CompositeLit':
      if (node.type) visit(node.type)
      visitAll(node.elts, visit)
      break
    case 'IndexExpr':
      visit(node.x)
      visit(node.index)
      break
    case 'IndexListExpr':
      visit(node.x)
      visitAll(node.indices, visit)
      break
    case 'SliceExpr':
      visit(node.x)
      if (node.low) visit(node.low)
      if (node.high) visit(node.high)
      if (node.max) visit(node.max)
      break
    case 'TypeAssertExpr':
      visit(node.x)
      if (node.type) visit(node.type)
      break
    case 'KeyValueExpr':
    case 'MapType':
      visit(node.key)
      visit(node.value)
      break
    case 'ArrayType':
      if (node.len) visit(node.len)
      visit(node.elt)
      break
    case 'StructType':
    case 'TupleType':
      visit(node.fields)
      break
    case 'TupleLit':
      visitAll(node.elts, visit)
      break
    case 'FuncType':
      if (node.typeParams) visit(node.typeParams)
      visit(node.params)
      if (node.results) visit(node.results)
      break
    case 'InterfaceType':
      visit(node.methods)
      break
    case 'ChanType':
      visit(node.value)
      break
    case 'DeclStmt':
      visit(node.decl)
      break
    case 'LabeledStmt':
      visit(node.label)
      visit(node.stmt)
      break
    case 'SendStmt':
      visit(node.chan)
      visit(node.value)
      break
    case 'GoStmt':
    case 'DeferStmt':
      visit(node.call)
      break
    case 'ReturnStmt':
      visitAll(node.results, visit)
      break
    case 'BranchStmt':
      if (node.label) visit(node.label)
      break
    case 'IfStmt':
      if (node.init) visit(node.init)
      visit(node.cond)
      visit(node.body)
      if (node.else) visit(node.else)
      break
    case 'CaseClause':
      visitAll(node.list, visit)
      visitAll(node.body, visit)
      break
    case 'SwitchStmt':
      if (node.init) visit(node.init)
      if (node.tag) visit(node.tag)
      visit(node.body)
      break
    case 'TypeSwitchStmt':
      if (node.init) visit(node.init)
      visit(node.assign)
      visit(node.body)
      break
    case 'CommClause':
      if (node.comm) visit(node.comm)
      visitAll(node.body, visit)
      break
    case 'SelectStmt':
      visit(node.body)
      break
    case 'ForStmt':
      if (node.init) visit(node.init)
      if (node.cond) visit(node.cond)
      if (node.post) visit(node.post)
      visit(node.body)
      break
    case 'RangeStmt':
      if (node.key) visit(node.key)
      if (node.value) visit(node.value)
      visit(node.x)
      visit(node.body)
      break
    case 'ImportSpec':
      if (node.doc) visit(node.doc)
      if (node.name) visit(node.name)
      visit(node.path)
      if (node.comment) visit(node.comment)
      break
    case 'ValueSpec':
      if (node.doc) visit(node.doc)
      visitAll(node.names, visit)
      if (node.type) visit(node.type)
      visitAll(node.values, visit)
      if (node.comment) visit(node.comment)
      break
    case 'TypeSpec':
      if (node.doc) visit(node.doc)
      visit(node.name)
      if (node.typeParams) visit(node.typeParams)
      visit(node.type)
      if (node.comment) visit(node.comment)
      break
    case 'GenDecl':
      if (node.doc) visit(node.doc)
      visitAll(node.specs, visit)
      break
    case 'FuncDecl':
      if (node.doc) visit(node.doc)
      if (node.recv) visit(node.recv)
      visit(node.name)
      visit(node.type)
      if (node.body) visit(node.body)
      break
    case 'File':
      if (node.doc) visit(node.doc)
      visit(node.name)
      visitAll(node.decls, visit)
      break
    default:
      node satisfies never
  }
}

function visitAll(nodes: readonly Node[], visit: Visit): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index])
}
