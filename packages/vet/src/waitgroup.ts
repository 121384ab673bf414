import { type Analyzer, calleeIn, importsPackage } from '@gotc/analysis'

/** Finds `go func() { group.Add(1); ... }()`. */
export const waitgroup: Analyzer<void> = {
  name: 'waitgroup',
  doc: 'Finds a goroutine that starts by adding itself to a WaitGroup, which races with Wait.',
  run(pass): void {
    if (!importsPackage(pass, 'sync')) return
    for (const { call } of pass.inspector.preorder('GoStmt')) {
      for (const func of [call.fun, ...call.args]) {
        const first = func.kind === 'FuncLit' ? func.body.list.at(0) : undefined
        const add = first?.kind === 'ExprStmt' ? first.x : undefined
        if (add?.kind !== 'CallExpr' || calleeIn(pass.info, add, 'sync') !== 'WaitGroup.Add') continue
        pass.report(
          { file: pass.fileOf(add), pos: add.lparen, end: add.end },
          'WaitGroup.Add called from inside new goroutine',
        )
      }
    }
  },
}
