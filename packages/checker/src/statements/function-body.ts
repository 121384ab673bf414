import type { BlockStmt } from '@gotc/syntax'
import type { Scope, Signature } from '@gotc/types'
import { report } from '../diagnostics/report'
import { type Checker, Environment, FunctionContext } from '../state/checker'
import type { Declaration } from '../state/declaration'
import { mayBeGenerated } from '../unknown/cgo'
import { checkLabels } from './labels'
import { checkStatementList, Place } from './statement'
import { isTerminatingList } from './terminating'

/** A body may mention the declaration that it is part of, so it waits until that has its type. */
export function checkBodyLater(
  checker: Checker,
  signature: Signature,
  scope: Scope,
  body: BlockStmt,
  declaration: Declaration | null,
): void {
  if (checker.options.ignoreFunctionBodies) return
  const { file, iota } = checker.environment
  const isDeclared = declaration?.syntax.kind === 'FuncDecl' && declaration.syntax.body === body
  checker.later(() => {
    checker.options.signal?.throwIfAborted()
    const outer = checker.environment
    checker.environment = new Environment(file, scope, declaration)
    checker.environment.iota = iota
    if (isDeclared) checker.observer?.enterBody(declaration, scope, body)
    checkBody(checker, signature, body)
    if (isDeclared) checker.observer?.leaveBody()
    checker.environment = outer
  })
}

/** Checks `body` in the current environment, which must be its own. */
export function checkBody(checker: Checker, signature: Signature, body: BlockStmt): void {
  const context = new FunctionContext(signature)
  checker.environment.function = context
  // Reading the statements may be what parses them.
  const { list } = body
  checkStatementList(checker, list, Place.None)
  if (context.hasLabels) checkLabels(checker, list)
  if (signature.results.length > 0 && !isTerminatingList(list, context.panics)) {
    report(checker, Math.max(body.rbrace, body.pos), 'MissingReturn', 'missing return')
  }
  for (const local of context.locals)
    if (!local.used && !mayBeGenerated(checker, local.name))
      report(checker, local, 'UnusedVar', `declared and not used: ${local.name}`)
}
