import { type Analyzer, calleeIn, isAtLeast, type Pass } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import type { CallExpr, Expr, ForStmt, RangeStmt, Stmt } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'

/** Finds loop variables that outlive their iteration, which they could before Go 1.22. */
export const loopclosure: Analyzer<void> = {
  name: 'loopclosure',
  doc: 'Finds a loop variable that a goroutine, a deferred function or a parallel subtest captures, before Go 1.22.',
  run(pass): void {
    for (const file of pass.inspector.roots()) {
      if (isAtLeast(pass, file.node, 22)) continue
      for (const loop of file.preorder('ForStmt', 'RangeStmt')) checkLoop(pass, loop)
    }
  },
}

function checkLoop(pass: Pass, loop: ForStmt | RangeStmt): void {
  const variables = new Set<GoObject | undefined>()
  for (const name of updatedBy(loop)) if (name?.kind === 'Ident') variables.add(pass.info.objectOf(name))
  variables.delete(undefined)
  if (variables.size === 0) return
  // Any statement after the one that starts a function might wait for it.
  const late = [
    ...lastStatements(loop.body.list).flatMap((statement) => startedBy(pass, statement)),
    ...loop.body.list.flatMap((statement) => parallelPartOf(pass, statement)),
  ]
  for (const statement of late) {
    inspect(statement, (node) => {
      if (node.kind === 'Ident' && variables.has(pass.info.uses.get(node)))
        pass.report(node, `loop variable ${node.name} captured by func literal`)
    })
  }
}

function updatedBy(loop: ForStmt | RangeStmt): readonly (Expr | null)[] {
  if (loop.kind === 'RangeStmt') return [loop.key, loop.value]
  if (loop.post?.kind === 'IncDecStmt') return [loop.post.x]
  return loop.post?.kind === 'AssignStmt' ? loop.post.lhs : []
}

/** The last statement of a list or, if that has branches, the last statements of those. */
function lastStatements(list: readonly Stmt[]): Stmt[] {
  const found: Stmt[] = []
  const pending = [list.at(-1)]
  for (const last of pending) {
    switch (last?.kind) {
      case 'IfStmt':
        pending.push(
          last.body.list.at(-1),
          last.else?.kind === 'BlockStmt' ? last.else.list.at(-1) : (last.else ?? undefined),
        )
        break
      case 'ForStmt':
      case 'RangeStmt':
        pending.push(last.body.list.at(-1))
        break
      case 'SelectStmt':
      case 'SwitchStmt':
      case 'TypeSwitchStmt':
        for (const clause of last.body.list) pending.push(clause)
        break
      case 'CaseClause':
      case 'CommClause':
        pending.push(last.body.at(-1))
        break
      default:
        if (last) found.push(last)
    }
  }
  return found
}

/** The body of the function literal that `go`, `defer` or an errgroup is given. */
function startedBy(pass: Pass, statement: Stmt): Stmt[] {
  const started =
    statement.kind === 'GoStmt' || statement.kind === 'DeferStmt'
      ? statement.call.fun
      : callOf(pass, statement, 'golang.org/x/sync/errgroup', 'Group.Go')?.args[0]
  return started?.kind === 'FuncLit' ? started.body.list : []
}

/** What follows `t.Parallel()` in a subtest. */
function parallelPartOf(pass: Pass, statement: Stmt): Stmt[] {
  const subtest = callOf(pass, statement, 'testing', 'T.Run')?.args[1]
  const parameter = subtest?.kind === 'FuncLit' ? subtest.type.params.list[0].names.at(0) : undefined
  if (subtest?.kind !== 'FuncLit' || !parameter) return []
  const isParallel = (step: Stmt): boolean => {
    const method = callOf(pass, unlabelled(step), 'testing', 'T.Parallel')?.fun
    const receiver = method?.kind === 'SelectorExpr' && method.x.kind === 'Ident' && pass.info.uses.get(method.x)
    return receiver === pass.info.defs.get(parameter)
  }
  // A jump could pass over the call, so only what follows the last label counts.
  const { list } = subtest.body
  const steps = list.slice(
    Math.max(
      0,
      list.findLastIndex(({ kind }) => kind === 'LabeledStmt'),
    ),
  )
  const index = steps.findIndex(isParallel)
  return index < 0 ? [] : steps.slice(index + 1)
}

function unlabelled(statement: Stmt): Stmt {
  let inner = statement
  while (inner.kind === 'LabeledStmt') inner = inner.stmt
  return inner
}

function callOf({ info }: Pass, statement: Stmt, path: string, name: string): CallExpr | undefined {
  const call = statement.kind === 'ExprStmt' ? statement.x : undefined
  return call?.kind === 'CallExpr' && calleeIn(info, call, path) === name ? call : undefined
}
