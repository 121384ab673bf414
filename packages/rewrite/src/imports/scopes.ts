// Which names are local at each place, worked out from syntax alone, so that it also serves code that is not checked yet.

import {
  type Expr,
  type Field,
  type FieldList,
  type File,
  type FuncType,
  forEachChild,
  type Ident,
  type Node,
  Token,
  unparen,
} from '@gotc/syntax'

/** Told of each name that is used. `member` is the name after its dot. `locals` holds only during the call. */
export type UseVisitor = (name: Ident, member: Ident | undefined, locals: ReadonlyMap<string, number>) => void

type Step = Node | null | 'open' | 'close' | { readonly kind: 'declare'; readonly names: readonly (Expr | null)[] }

export function forEachUse(file: File, visit: UseVisitor): void {
  // How many open scopes declare each name.
  const locals = new Map<string, number>()
  const scopes: string[][] = []
  const pending: Step[] = file.decls.toReversed()
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (step === null) continue
    if (step === 'open') scopes.push([])
    else if (step === 'close') {
      for (const name of scopes.pop() ?? []) {
        const count = locals.get(name) ?? 0
        if (count > 1) locals.set(name, count - 1)
        else locals.delete(name)
      }
    } else if (step.kind === 'declare') {
      for (const name of step.names) {
        if (name?.kind === 'Ident' && scopes.at(-1)?.push(name.name))
          locals.set(name.name, (locals.get(name.name) ?? 0) + 1)
      }
    } else if (step.kind === 'Ident') visit(step, undefined, locals)
    else if (step.kind === 'SelectorExpr' && step.x.kind === 'Ident') visit(step.x, step.sel, locals)
    else {
      const steps = stepsOf(step)
      for (let index = steps.length - 1; index >= 0; index--) pending.push(steps[index])
    }
  }
}

/** What a node amounts to, in the order in which its names come into scope. */
function stepsOf(node: Node): Step[] {
  switch (node.kind) {
    case 'FuncDecl':
      return [
        'open',
        declare(receiverTypeParams(node.recv?.list.at(0))),
        ...signature(node.type, node.recv),
        node.body,
        'close',
      ]
    case 'FuncLit':
      return ['open', ...signature(node.type, null), node.body, 'close']
    case 'TypeSpec':
      return [declare([node.name]), 'open', declare(namesIn(node.typeParams)), node.typeParams, node.type, 'close']
    case 'ValueSpec':
      return [node.type, ...node.values, declare(node.names)]
    case 'AssignStmt':
      return node.tok === Token.Define ? [...node.rhs, declare(node.lhs)] : childrenOf(node)
    case 'RangeStmt': {
      const variables = [node.key, ...(node.value?.kind === 'TupleLit' ? node.value.elts : [node.value])]
      return [node.x, 'open', ...(node.tok === Token.Define ? [declare(variables)] : variables), node.body, 'close']
    }
    case 'TypeSwitchStmt': {
      // The variable is not in scope in the list of a case.
      const [variables, guard] =
        node.assign.kind === 'AssignStmt' ? [node.assign.lhs, node.assign.rhs] : [[], [node.assign]]
      const clauses = node.body.list.flatMap((clause): Step[] =>
        clause.kind === 'CaseClause' ? [...clause.list, 'open', declare(variables), ...clause.body, 'close'] : [],
      )
      return ['open', node.init, ...guard, ...clauses, 'close']
    }
    case 'BlockStmt':
    case 'IfStmt':
    case 'ForStmt':
    case 'SwitchStmt':
    case 'CaseClause':
    case 'CommClause':
      return ['open', ...childrenOf(node), 'close']
    case 'SelectorExpr':
      return [node.x]
    case 'Field':
      return [node.type]
    case 'LabeledStmt':
      return [node.stmt]
    case 'BranchStmt':
    case 'ImportSpec':
    case 'CommentGroup':
      return []
    default:
      return childrenOf(node)
  }
}

function signature({ typeParams, params, results }: FuncType, receiver: FieldList | null): Step[] {
  const variables = [receiver, params, results]
  return [declare(namesIn(typeParams)), typeParams, ...variables, declare(variables.flatMap(namesIn))]
}

function receiverTypeParams(receiver: Field | undefined): readonly Expr[] {
  const type = receiver && unparen(receiver.type)
  const base = type?.kind === 'StarExpr' ? unparen(type.x) : type
  return base?.kind === 'IndexExpr' ? [base.index] : base?.kind === 'IndexListExpr' ? base.indices : []
}

function namesIn(fields: FieldList | null): Ident[] {
  return fields?.list.flatMap(({ names }) => names) ?? []
}

function declare(names: readonly (Expr | null)[]): Step {
  return { kind: 'declare', names }
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  forEachChild(node, (child) => children.push(child))
  return children
}

/** The names that a file adds to its package's scope. */
export function declaredNames({ decls }: File): string[] {
  return decls.flatMap((decl) => {
    if (decl.kind === 'FuncDecl') return decl.recv === null ? [decl.name.name] : []
    const specs = decl.kind === 'GenDecl' ? decl.specs : []
    return specs
      .flatMap((spec) => (spec.kind === 'ValueSpec' ? spec.names : spec.kind === 'TypeSpec' ? [spec.name] : []))
      .map(({ name }) => name)
  })
}
