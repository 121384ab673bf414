import { type Analyzer, calleeOf } from '@gotc/analysis'

/** Finds `append(s)`. */
export const appends: Analyzer<void> = {
  name: 'appends',
  doc: 'Finds calls of append with no values to add.',
  run({ inspector, info, report }): void {
    for (const call of inspector.preorder('CallExpr')) {
      const callee = call.args.length === 1 ? calleeOf(info, call) : undefined
      if (callee?.kind !== 'Builtin' || callee.name !== 'append') continue
      if (info.typeOf(call.args[0])?.kind !== 'Tuple') report(call, 'append with no values')
    }
  },
}
