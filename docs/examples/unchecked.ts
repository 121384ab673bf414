import { type Analyzer, calleeOf, unparen } from '@gotc/analysis'
import { expressionString } from '@gotc/syntax'
import { errorType, unalias } from '@gotc/types'

const unchecked: Analyzer = {
  name: 'unchecked',
  doc: 'Finds calls whose error is dropped.',
  run(pass): void {
    for (const statement of pass.inspector.preorder('ExprStmt')) {
      const call = unparen(statement.x)
      if (call.kind !== 'CallExpr') continue

      // A call has the type of its result, or a tuple if it has none or several.
      const type = pass.info.typeOf(call)
      const results = type?.kind === 'Tuple' ? type.variables.map((result) => result.type) : [type]
      if (!results.some((result) => result && unalias(result) === errorType)) continue

      // Hardly anyone checks that printing has worked.
      if (calleeOf(pass.info, call)?.package?.path === 'fmt') continue

      const text = `${results.map(() => '_').join(', ')} = `
      pass.report(call, `the error of ${expressionString(call.fun)} is not checked`, {
        fixes: [{ message: 'Discard it openly', edits: [{ pos: statement.pos, end: statement.pos, text }] }],
      })
    }
  },
}

export default unchecked
