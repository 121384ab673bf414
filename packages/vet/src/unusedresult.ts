import { type Analyzer, calleeOf, unparen } from '@gotc/analysis'
import { type Func, fullName } from '@gotc/types'
import { takesNothingGivesString } from './support/types'

/** The functions, by package, that are called only for what they return. */
const FUNCTIONS = new Map(
  Object.entries({
    context: 'WithCancel WithDeadline WithTimeout WithValue',
    errors: 'New',
    fmt: 'Append Appendf Appendln Errorf Sprint Sprintf Sprintln',
    maps: 'All Clone Collect Equal EqualFunc Keys Values',
    slices: `All AppendSeq Backward BinarySearch BinarySearchFunc Chunk Clip Clone Collect Compact CompactFunc Compare
      CompareFunc Concat Contains ContainsFunc Delete DeleteFunc Equal EqualFunc Grow Index IndexFunc Insert IsSorted
      IsSortedFunc Max MaxFunc Min MinFunc Repeat Replace Sorted SortedFunc SortedStableFunc Values`,
    sort: 'Reverse',
  }).map(([path, names]) => [path, names.split(/\s+/)]),
)

/** Finds `fmt.Sprintf(...)` as a statement. */
export const unusedresult: Analyzer<void> = {
  name: 'unusedresult',
  doc: 'Finds calls, such as of fmt.Sprintf, that are pointless unless their result is used.',
  run({ inspector, info, report }): void {
    for (const statement of inspector.preorder('ExprStmt')) {
      const call = unparen(statement.x)
      const callee = call.kind === 'CallExpr' ? calleeOf(info, call) : undefined
      if (callee?.kind === 'Func' && mustBeUsed(callee)) report(call, `result of ${fullName(callee)} call not used`)
    }
  },
}

function mustBeUsed(func: Func): boolean {
  if (func.signature.receiver) return (func.name === 'String' || func.name === 'Error') && takesNothingGivesString(func)
  return FUNCTIONS.get(func.package?.path ?? '')?.includes(func.name) ?? false
}
