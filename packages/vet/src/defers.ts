import { type Analyzer, calleeIn, importsPackage } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'

/** Finds `defer record(time.Since(start))`. */
export const defers: Analyzer<void> = {
  name: 'defers',
  doc: 'Finds calls of time.Since that a defer statement evaluates at once.',
  run(pass): void {
    if (!importsPackage(pass, 'time')) return
    for (const { call } of pass.inspector.preorder('DeferStmt')) {
      inspect(call, (node) => {
        if (node.kind === 'CallExpr' && calleeIn(pass.info, node, 'time') === 'Since')
          pass.report(node, 'call to time.Since is not deferred')
        return node.kind !== 'FuncLit'
      })
    }
  },
}
