import { type Analyzer, calleeIn, type Pass } from '@gotc/analysis'
import { stringValue } from '@gotc/constant'
import type { Expr } from '@gotc/syntax'

const WRONG = '2006-02-01'
const RIGHT = '2006-01-02'
const MESSAGE = `${WRONG} should be ${RIGHT}`

/** Finds a layout that puts the day between the year and the month. */
export const timeformat: Analyzer<void> = {
  name: 'timeformat',
  doc: 'Finds the time layout 2006-02-01, where 2006-01-02 was meant.',
  run(pass): void {
    for (const call of pass.inspector.preorder('CallExpr')) {
      const name = call.args.length > 0 ? calleeIn(pass.info, call, 'time') : undefined
      const layout = name === 'Parse' || name === 'Time.Format' ? pass.info.constantOf(call.args[0]) : undefined
      if (layout && stringValue(layout).includes(WRONG)) reportLayout(pass, call.args[0])
    }
  },
}

function reportLayout(pass: Pass, layout: Expr): void {
  const file = pass.fileOf(layout)
  const offset = layout.kind === 'BasicLit' ? file.text.slice(layout.pos, layout.end).indexOf(WRONG) : -1
  if (offset < 0) {
    pass.report(layout, MESSAGE)
    return
  }
  const span = { pos: layout.pos + offset, end: layout.pos + offset + WRONG.length }
  pass.report({ file, ...span }, MESSAGE, {
    fixes: [{ message: `Replace ${WRONG} with ${RIGHT}`, edits: [{ ...span, text: RIGHT }] }],
  })
}
