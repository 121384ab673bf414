import type { Expr, Field, FuncType } from './ast'
import { tokenText } from './token'

/** What Go prints for the missing type of `x.(type)` or of an elided composite literal. */
const ABSENT = '(ast: <nil>)'

/** An expression that starts with another expression. Chains of these have no bound on their length. */
type Link = Extract<
  Expr,
  { kind: 'BinaryExpr' | 'SelectorExpr' | 'CallExpr' | 'IndexExpr' | 'IndexListExpr' | 'SliceExpr' | 'TypeAssertExpr' }
>

/**
 * The short form of an expression that Go's diagnostics use, as go/types' `ExprString` gives it: the bodies of
 * function literals and the elements of composite literals are left out.
 */
export function expressionString(expression: Expr): string {
  let suffix = ''
  let head = expression
  for (;;) {
    if (head.kind === 'CompositeLit') {
      suffix = (head.elts.length > 0 ? '{…}' : '{}') + suffix
      if (!head.type) return ABSENT + suffix
      head = head.type
    } else if (isLink(head)) {
      suffix = linkSuffix(head) + suffix
      head = head.kind === 'CallExpr' ? head.fun : head.x
    } else {
      return headString(head) + suffix
    }
  }
}

function isLink(expression: Expr): expression is Link {
  switch (expression.kind) {
    case 'BinaryExpr':
    case 'SelectorExpr':
    case 'CallExpr':
    case 'IndexExpr':
    case 'IndexListExpr':
    case 'SliceExpr':
    case 'TypeAssertExpr':
      return true
    default:
      return false
  }
}

function linkSuffix(link: Link): string {
  switch (link.kind) {
    case 'BinaryExpr':
      return ` ${tokenText(link.op)} ${expressionString(link.y)}`
    case 'SelectorExpr':
      return `.${link.sel.name}`
    case 'CallExpr':
      return `(${link.args.map(argumentString).join(', ')}${link.ellipsis >= 0 ? '...' : ''})`
    case 'IndexExpr':
      return `[${expressionString(link.index)}]`
    case 'IndexListExpr':
      return `[${listString(link.indices)}]`
    case 'SliceExpr':
      return `[${optionalString(link.low)}:${optionalString(link.high)}${link.slice3 ? `:${optionalString(link.max)}` : ''}]`
    case 'TypeAssertExpr':
      return `.(${link.type ? expressionString(link.type) : ABSENT})`
  }
}

function headString(head: Exclude<Expr, Link | { kind: 'CompositeLit' }>): string {
  switch (head.kind) {
    case 'Ident':
      return head.name
    case 'BasicLit':
      return head.value
    case 'BadExpr':
    case 'KeyValueExpr':
      return `(ast: *ast.${head.kind})`
    case 'Ellipsis':
      return `...${optionalString(head.elt)}`
    case 'FuncLit':
      return `(${expressionString(head.type)} literal)`
    case 'ParenExpr':
      return `(${expressionString(head.x)})`
    case 'StarExpr':
      return `*${expressionString(head.x)}`
    case 'UnaryExpr':
      return tokenText(head.op) + expressionString(head.x)
    case 'ArrayType':
      return `[${optionalString(head.len)}]${expressionString(head.elt)}`
    case 'StructType':
      return `struct{${head.fields.list.map(fieldString).join('; ')}}`
    case 'FuncType':
      return `func${signatureString(head)}`
    case 'InterfaceType':
      return `interface{${head.methods.list.map(interfaceElementString).join('; ')}}`
    case 'MapType':
      return `map[${expressionString(head.key)}]${expressionString(head.value)}`
    case 'ChanType':
      return CHANNEL_PREFIXES[head.dir] + expressionString(head.value)
    case 'TupleType':
      return tupleTypeString(head.fields.list)
    case 'TupleLit':
      return `(${listString(head.elts)}${head.elts.length === 1 && head.elts[0].kind !== 'ExpandExpr' ? ',' : ''})`
    case 'ExpandExpr':
      return `${expressionString(head.x)}...`
  }
}

/** A lone component keeps its comma where `(T)` would be read otherwise. */
function tupleTypeString(fields: readonly Field[]): string {
  const needsComma = fields.length === 1 && fields[0].names.length === 0 && fields[0].type.kind !== 'Ellipsis'
  return `(${fields.map(fieldString).join(', ')}${needsComma ? ',' : ''})`
}

/** Only the `tuples` experiment has arguments with keys. */
function argumentString(argument: Expr): string {
  if (argument.kind !== 'KeyValueExpr') return expressionString(argument)
  return `${expressionString(argument.key)}: ${expressionString(argument.value)}`
}

const CHANNEL_PREFIXES = { both: 'chan ', send: 'chan<- ', receive: '<-chan ' } as const

function optionalString(expression: Expr | null): string {
  return expression ? expressionString(expression) : ''
}

function listString(expressions: readonly Expr[]): string {
  return expressions.map(expressionString).join(', ')
}

function signatureString(signature: FuncType): string {
  const parameters = `(${signature.params.list.map(fieldString).join(', ')})`
  const results = signature.results?.list ?? []
  if (results.length === 0) return parameters
  if (results.length === 1 && results[0].names.length === 0 && results[0].type.kind !== 'TupleType')
    return `${parameters} ${fieldString(results[0])}`
  return `${parameters} (${results.map(fieldString).join(', ')})`
}

function fieldString(field: Field): string {
  const type = expressionString(field.type)
  return field.names.length > 0 ? `${listString(field.names)} ${type}` : type
}

function interfaceElementString(element: Field): string {
  if (element.type.kind !== 'FuncType') return fieldString(element)
  return listString(element.names) + signatureString(element.type)
}
