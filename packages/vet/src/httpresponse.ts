import { type Analyzer, importsPackage, isNamed, isPointerToNamed, type Pass } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import type { CallExpr, Expr, Ident } from '@gotc/syntax'
import { errorType, unalias } from '@gotc/types'

/** Finds `defer response.Body.Close()` before the error is checked. */
export const httpresponse: Analyzer<void> = {
  name: 'httpresponse',
  doc: 'Finds an HTTP response that a defer statement uses before the error is checked.',
  run(pass): void {
    if (!importsPackage(pass, 'net/http')) return
    for (const { node, previousSibling: statement } of pass.inspector.cursors('DeferStmt')) {
      if (statement?.node.kind !== 'AssignStmt') continue
      const calls = [...statement.cursors('CallExpr')]
      if (!calls.some((call) => isRequest(pass, call.node) && statementOf(call)?.node === statement.node)) continue
      const [response, deferred] = [rootOf(statement.node.lhs[0]), rootOf(node.call.fun)]
      if (response && deferred && pass.info.objectOf(response) === pass.info.objectOf(deferred))
        pass.report(deferred, `using ${response.name} before checking for errors`)
    }
  },
}

/** Whether it calls a function of `http`, or a method of a client, that gives a response and an error. */
function isRequest({ info }: Pass, { fun }: CallExpr): boolean {
  const signature = info.typeOf(fun)
  if (fun.kind !== 'SelectorExpr' || signature?.kind !== 'Signature' || signature.results.length !== 2) return false
  const [response, error] = signature.results
  if (!isPointerToNamed(response.type, 'net/http', 'Response') || unalias(error.type) !== errorType) return false
  const owner = info.objectOf(fun.x)
  if (owner?.kind === 'PkgName') return owner.name === 'http'
  const client = info.typeOf(fun.x)
  return isNamed(client, 'net/http', 'Client') || isPointerToNamed(client, 'net/http', 'Client')
}

/** The statement of a block that holds the call, unless another call gets its results and may check them. */
function statementOf(call: Cursor): Cursor | undefined {
  let cursor = call
  while (cursor.parent && cursor.parent.node.kind !== 'CallExpr') {
    if (cursor.parent.node.kind === 'BlockStmt') return cursor
    cursor = cursor.parent
  }
  return undefined
}

/** The `a` of `a.b.c`. */
function rootOf(expression: Expr): Ident | undefined {
  let root = expression
  while (root.kind === 'SelectorExpr') root = root.x
  return root.kind === 'Ident' ? root : undefined
}
