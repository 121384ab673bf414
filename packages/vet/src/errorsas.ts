import { type Analyzer, calleeOf } from '@gotc/analysis'
import { errorType, isUnknown, isValid, type Type, unalias } from '@gotc/types'
import { implementsInterface, typeSetOf } from '@gotc/typesets'

/** Finds calls of `errors.As` that would panic. */
export const errorsas: Analyzer<void> = {
  name: 'errorsas',
  doc: 'Finds calls of errors.As whose target is not a pointer to an error or an interface.',
  run({ package: { path }, inspector, info, report }): void {
    // The tests of errors.As get it wrong on purpose.
    if (path === 'errors' || path === 'errors_test') return
    for (const call of inspector.preorder('CallExpr')) {
      const callee = call.args.length === 2 ? calleeOf(info, call) : undefined
      if (callee?.name !== 'As' || callee.package?.path !== 'errors') continue
      const target = info.typeOf(call.args[1])
      const problem = target && isValid(target.underlying) && !isUnknown(target) && problemWith(target)
      if (problem) report(call, `second argument to errors.As ${problem}`)
    }
  },
}

function problemWith({ underlying }: Type): string | undefined {
  if (underlying.kind === 'Interface' && typeSetOf(underlying).isAll) return undefined
  if (underlying.kind === 'Pointer') {
    const { element } = underlying
    if (unalias(element) === errorType) return 'should not be *error'
    if (element.underlying.kind === 'Interface' || implementsInterface(element, errorType)) return undefined
  }
  return 'must be a non-nil pointer to either a type that implements error, or to any interface type'
}
