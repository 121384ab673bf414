// A builder for each kind of node. Their arguments and their types both come from the table of fields.

import {
  assignmentOperator,
  type Field,
  type FieldList,
  fieldsOf,
  type LiteralToken,
  NO_POS,
  NODE_FIELDS,
  type Node,
  type NodeClass,
  type NodeKind,
  type NodeOfClass,
  type NodeOfKind,
  precedence,
  Scanner,
  Token,
  tokenText,
} from '@gotc/syntax'
import { RewriteError } from '../error'
import { create, PRESENT } from './create'
import { type Code, type ExprValue, fieldValue, fit } from './fit'
import { ident } from './leaves'
import { slotOf } from './slots'

/** What a builder takes for a child of some class or kind. */
export type ChildValue<Class> = Class extends 'Expr'
  ? ExprValue
  : Class extends 'Stmt'
    ? NodeOfClass<'Stmt' | 'Expr' | 'GenDecl'>
    : Class extends 'Field'
      ? Field | ExprValue
      : Class extends 'FieldList'
        ? FieldList | readonly (Field | ExprValue)[]
        : Class extends 'Ident' | 'BasicLit' | 'CommentGroup'
          ? NodeOfKind<Class> | string
          : Class extends NodeClass
            ? NodeOfClass<Class>
            : never

type Descriptions<Kind extends NodeKind> = (typeof NODE_FIELDS)[Kind]

type FieldInput<Description, Value> = Description extends 'marker'
  ? boolean | number
  : Description extends 'token' | 'string' | 'boolean'
    ? Value
    : Description extends `${infer Class}[]`
      ? readonly ChildValue<Class>[]
      : Description extends `${infer Class}?`
        ? ChildValue<Class> | null
        : ChildValue<Description>

type Inputs<Kind extends NodeKind> = {
  readonly [Name in keyof Descriptions<Kind> as Descriptions<Kind>[Name] extends 'position' | 'index'
    ? never
    : Name]: FieldInput<Descriptions<Kind>[Name], NodeOfKind<Kind>[Name & keyof NodeOfKind<Kind>]>
}

type RequiredName<Kind extends NodeKind> = {
  [Name in keyof Descriptions<Kind>]: Descriptions<Kind>[Name] extends `${string}${'?' | '[]'}` | 'marker' | 'boolean'
    ? never
    : [Kind, Name] extends ['File', 'goVersion' | 'fileName' | 'text'] | ['BasicLit' | 'RangeStmt', 'tok']
      ? never
      : Name
}[keyof Descriptions<Kind>]

/** A node's fields without its positions. Lists and optional children may be left out, and a marker is a boolean. */
export type BuilderFields<Kind extends NodeKind> = Partial<Inputs<Kind>> &
  Pick<Inputs<Kind>, RequiredName<Kind> & keyof Inputs<Kind>>

/** The type of `build`. */
export type Builders = {
  readonly [Kind in Exclude<NodeKind, `Bad${string}`>]: (fields: BuilderFields<Kind>) => NodeOfKind<Kind>
}

/**
 * A builder for each kind of node: `build.CallExpr({ fun: 'len', args: [x] })`. It checks its fields, and adds the
 * parentheses that its children need. To change a node, spread it: `build.CallExpr({ ...call, args: [] })`.
 */
export const build: Builders = /* @__PURE__ */ makeBuilders()

function makeBuilders(): Builders {
  const kinds = (Object.keys(NODE_FIELDS) as NodeKind[]).filter((kind) => !kind.startsWith('Bad'))
  const entries = kinds.map((kind) => [kind, (fields: Record<string, unknown>) => buildNode(kind, fields)])
  return Object.freeze(Object.fromEntries(entries))
}

function buildNode(kind: NodeKind, given: Readonly<Record<string, unknown>> = {}): Node {
  const node = create(kind, {})
  const unknown = Object.keys(given).find((name) => !(name in node))
  if (unknown !== undefined) throw new RewriteError('InvalidCode', `${kind} has no field ${unknown}`)
  // Values come first, as an operator decides which operands need parentheses.
  for (const { name, type } of fieldsOf(kind)) {
    const value = given[name]
    if (value === undefined) continue
    if (type === 'marker') Reflect.set(node, name, value === false || value === NO_POS ? NO_POS : PRESENT)
    else if (type === 'token' || type === 'string' || type === 'boolean') Reflect.set(node, name, value)
  }
  for (const { name, of } of fieldsOf(kind)) {
    if (of === undefined) continue
    const slot = slotOf(node, name)
    Reflect.set(node, name, fieldValue(fit((given[name] ?? null) as Code, slot), slot))
  }
  complete(node)
  const problem = problemOf(node)
  if (problem !== undefined) throw new RewriteError('InvalidCode', `${kind}: ${problem}`)
  return node
}

/** Sets the fields that follow from others. */
export function complete(node: Node): void {
  if (node.kind === 'BasicLit') node.tok = (soleToken(node.value) ?? Token.Illegal) as LiteralToken
  if (node.kind === 'SliceExpr') node.slice3 = node.max !== null
  if (node.kind === 'GenDecl' && node.specs.length !== 1) node.lparen = PRESENT
  if (node.kind === 'RangeStmt') node.tok = node.key === null ? Token.Illegal : node.tok || Token.Define
  if (node.kind === 'File')
    node.imports = node.decls
      .flatMap((decl) => (decl.kind === 'GenDecl' ? decl.specs : []))
      .filter((spec) => spec.kind === 'ImportSpec')
}

const UNARY_OPERATORS = [Token.Add, Token.Subtract, Token.Not, Token.Xor, Token.And, Token.Arrow, Token.Tilde]

function problemOf(node: Node): string | undefined {
  switch (node.kind) {
    case 'Ident':
      ident(node.name)
      return undefined
    case 'BasicLit':
      return node.tok >= Token.Int && node.tok <= Token.String
        ? undefined
        : `${JSON.stringify(node.value)} is not a literal`
    case 'Comment':
      return soleToken(node.text) === Token.Comment ? undefined : `${JSON.stringify(node.text)} is not one comment`
    case 'ChanType':
      return ['both', 'send', 'receive'].includes(node.dir) ? undefined : `${node.dir} is not a direction`
    case 'BinaryExpr':
      return precedence(node.op) > 0 ? undefined : wrongToken(node.op, [])
    case 'UnaryExpr':
      return wrongToken(node.op, UNARY_OPERATORS)
    case 'AssignStmt':
      return assignmentOperator(node.tok) === undefined ? wrongToken(node.tok, [Token.Assign, Token.Define]) : undefined
    case 'RangeStmt':
      return node.key === null && node.value !== null
        ? 'a value needs a key'
        : wrongToken(node.tok, [Token.Illegal, Token.Assign, Token.Define])
    case 'IncDecStmt':
      return wrongToken(node.tok, [Token.Increment, Token.Decrement])
    case 'BranchStmt':
      return wrongToken(node.tok, [Token.Break, Token.Continue, Token.Goto, Token.Fallthrough])
    case 'GenDecl':
      return wrongToken(node.tok, [Token.Import, Token.Const, Token.Type, Token.Var])
    default:
      return undefined
  }
}

function wrongToken(token: Token, allowed: readonly Token[]): string | undefined {
  return allowed.includes(token) ? undefined : `${tokenText(token) ?? token} is not one of its tokens`
}

function soleToken(text: string): Token | undefined {
  const scanner = new Scanner(text)
  const token = scanner.next()
  return scanner.pos === 0 && scanner.end === text.length && scanner.errors.length === 0 ? token : undefined
}
