// Which code the compiler translates. It drops what constants and terminating statements cut off, before it looks at
// sizes or emits a reference. Where that is in doubt, code is taken to be dropped, so that no valid program is refused.
import type { Info } from '@gotc/checker'
import {
  type Expr,
  forEachChild,
  type IfStmt,
  type Node,
  type Stmt,
  type SwitchStmt,
  Token,
  unparen,
} from '@gotc/syntax'

/** The nodes below and including `root` that are compiled, in source order. */
export function* compiledNodes(root: Node, info: Info): Generator<Node> {
  const stack = [root]
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (info.types.get(node as Expr)?.mode === 'constant') continue
    yield node
    for (const child of compiledChildren(node, info).toReversed()) if (child !== null) stack.push(child)
  }
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  forEachChild(node, (child) => void children.push(child))
  return children
}

function compiledChildren(node: Node, info: Info): readonly (Node | null)[] {
  switch (node.kind) {
    case 'GenDecl':
      return node.tok === Token.Var ? node.specs : []
    case 'BlockStmt':
      return reachable(node.list, info)
    case 'CaseClause':
      return [...(node.list ?? []), ...reachable(node.body, info)]
    case 'CommClause':
      return [node.comm, ...reachable(node.body, info)]
    case 'IfStmt':
      return [node.init, node.cond, ...branchesOf(node, info)]
    case 'ForStmt':
      return node.cond && staticValue(node.cond, info) === false ? [node.init] : childrenOf(node)
    case 'SwitchStmt':
      return mayBeDecided(node, info) ? [node.init] : childrenOf(node)
    case 'BinaryExpr': {
      const isCutShort = isLogical(node) && info.constantOf(node.x) !== undefined
      return isCutShort ? [] : [node.x, node.y]
    }
    default:
      return childrenOf(node)
  }
}

function reachable(statements: readonly Stmt[], info: Info): Stmt[] {
  let isCutOff = false
  return statements.filter((statement) => {
    if (isCutOff && statement.kind !== 'LabeledStmt') return false
    isCutOff = mayTerminate(statement, info)
    return true
  })
}

function mayTerminate(first: Stmt, info: Info): boolean {
  // Every way through must end, and each is one entry.
  const ways: (Stmt | null)[] = [first]
  for (const statement of ways) {
    if (statement?.kind === 'IfStmt') ways.push(...branchesOf(statement, info))
    else if (statement?.kind === 'LabeledStmt') ways.push(statement.stmt)
    else if (!statement || !endsAtOnce(statement, info)) return false
  }
  return true
}

function endsAtOnce(statement: Stmt, info: Info): boolean {
  switch (statement.kind) {
    case 'ReturnStmt':
      return true
    case 'BranchStmt':
      return statement.tok === Token.Goto
    case 'BlockStmt':
      return statement.list.some((inner) => mayTerminate(inner, info))
    case 'SwitchStmt':
      return mayBeDecided(statement, info)
    case 'ExprStmt':
      return builtinCalledBy(unparen(statement.x), info) === 'panic'
    default:
      return false
  }
}

export function builtinCalledBy(node: Node, info: Info): string | undefined {
  const callee = node.kind === 'CallExpr' ? info.objectOf(unparen(node.fun)) : undefined
  return callee?.kind === 'Builtin' ? callee.name : undefined
}

/** A missing `else` is `null`. */
function branchesOf(statement: IfStmt, info: Info): (Stmt | null)[] {
  const value = staticValue(statement.cond, info)
  return value === undefined ? [statement.body, statement.else] : [value ? statement.body : statement.else]
}

function mayBeDecided({ tag, body }: SwitchStmt, info: Info): boolean {
  if (tag !== null) return info.constantOf(tag) !== undefined
  const cases = body.list.flatMap((clause) => (clause.kind === 'CaseClause' && clause.list) || [])
  return cases.length === 0 || cases.some((condition) => staticValue(condition, info) !== undefined)
}

/** The value of a condition that need not be constant, such as `debug && x > 0`. */
function staticValue(condition: Expr, info: Info): boolean | undefined {
  const expression = unparen(condition)
  const constant = info.constantOf(expression)
  if (constant?.kind === 'bool') return constant.value
  if (expression.kind === 'UnaryExpr' && expression.op === Token.Not) {
    const operand = staticValue(expression.x, info)
    return operand === undefined ? undefined : !operand
  }
  if (expression.kind !== 'BinaryExpr' || !isLogical(expression)) return undefined
  const values: (boolean | undefined)[] = []
  let link: Expr = expression
  for (; link.kind === 'BinaryExpr' && link.op === expression.op; link = link.x) values.push(staticValue(link.y, info))
  values.push(staticValue(link, info))
  const decisive = expression.op === Token.LogicalOr
  return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive
}

function isLogical({ op }: { readonly op: Token }): boolean {
  return op === Token.LogicalAnd || op === Token.LogicalOr
}
