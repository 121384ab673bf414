import { type Analyzer, calleeIn, importsPackage } from '@gotc/analysis'
import { type Expr, Token } from '@gotc/syntax'
import { spellingOf } from './support/expressions'

/** Finds `x = atomic.AddInt32(&x, 1)`. */
export const atomic: Analyzer<void> = {
  name: 'atomic',
  doc: 'Finds the result of an atomic addition that is assigned, not atomically, to the same variable.',
  run(pass): void {
    if (!importsPackage(pass, 'sync/atomic')) return
    for (const { tok, lhs, rhs } of pass.inspector.preorder('AssignStmt')) {
      if (lhs.length !== rhs.length || (tok === Token.Define && lhs.length === 1)) continue
      for (const [index, call] of rhs.entries()) {
        if (call.kind !== 'CallExpr' || call.args.length !== 2) continue
        if (calleeIn(pass.info, call, 'sync/atomic')?.startsWith('Add') && pointsTo(call.args[0], lhs[index]))
          pass.report(lhs[index], 'direct assignment to atomic value')
      }
    }
  },
}

/** `&x` points to `x`, and `p` to `*p`. */
function pointsTo(address: Expr, variable: Expr): boolean {
  if (address.kind === 'UnaryExpr' && address.op === Token.And) return spellingOf(address.x) === spellingOf(variable)
  return variable.kind === 'StarExpr' && spellingOf(variable.x) === spellingOf(address)
}
