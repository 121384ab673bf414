import { type Analyzer, calleeOf, type Json, unparen } from '@gotc/analysis'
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
export const unusedresult: Analyzer<void, Json, { funcs: readonly string[]; stringMethods: readonly string[] }> = {
  name: 'unusedresult',
  doc: 'Finds calls, such as of fmt.Sprintf, that are pointless unless their result is used.',
  options: {
    funcs: {
      doc: 'More functions whose results must be used, by full name: "strings.TrimSpace", "(time.Time).Add".',
      default: [],
    },
    stringMethods: { doc: 'More methods of type func() string whose results must be used, by bare name.', default: [] },
  },
  run({ inspector, info, report, options }): void {
    for (const statement of inspector.preorder('ExprStmt')) {
      const call = unparen(statement.x)
      const callee = call.kind === 'CallExpr' ? calleeOf(info, call) : undefined
      if (callee?.kind === 'Func' && mustBeUsed(callee, options.funcs, options.stringMethods))
        report(call, `result of ${nameOf(callee)} call not used`)
    }
  },
}

/** Unlike `fullName`, it spells out an interface that has no name. */
function nameOf(func: Func): string {
  const { receiver } = func.signature
  return receiver ? `(${receiver.type}).${func.name}` : fullName(func)
}

function mustBeUsed(func: Func, funcs: readonly string[], stringMethods: readonly string[]): boolean {
  if (funcs.length > 0 && funcs.includes(fullName(func.origin))) return true
  if (func.signature.receiver) {
    const isPlain = func.signature.typeParams.length === 0 && takesNothingGivesString(func)
    return isPlain && ['String', 'Error', ...stringMethods].includes(func.name)
  }
  return FUNCTIONS.get(func.package?.path ?? '')?.includes(func.name) ?? false
}
