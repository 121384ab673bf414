import { type Analyzer, calleeOf } from '@gotc/analysis'
import { standardFacts } from '../standard-facts.generated'
import { checkFormatCall } from './format-call'
import { nameOf, type PrintKind } from './kinds'
import { checkPrintCall } from './print-call'
import { findWrappers } from './wrappers'

/** Checks the calls of `fmt.Printf` and its relatives, and of whatever hands its arguments on to one. */
export const printf: Analyzer<void, PrintKind, { funcs: readonly string[] }> = {
  name: 'printf',
  doc: 'Finds format strings that do not fit their arguments, in calls of fmt.Printf and of its wrappers.',
  options: {
    funcs: {
      doc: 'More functions that print, by bare or full name: "Warnf", "(*example.com/log.Logger).Info". One that ends in f takes a format.',
      default: [],
    },
  },
  usesFacts: true,
  factsByFunction: true,
  presetFacts: (path) => standardFacts.printf.get(path),
  run(pass): void {
    const kindOf = findWrappers(pass, pass.options.funcs)
    for (const call of pass.inspector.preorder('CallExpr')) {
      const type = pass.info.typeOf(call.fun)
      const signature = type?.underlying
      if (signature?.kind !== 'Signature' || !signature.variadic) continue
      const callee = calleeOf(pass.info, call)
      if (!callee || callee.kind === 'Builtin') continue
      const kind = kindOf(callee)
      if (!kind) continue
      const subject = { call, name: nameOf(callee), firstOperand: signature.params.length - 1 }
      if (kind === 'print') checkPrintCall(pass, subject)
      // Like go vet, it leaves the format of a variable alone if the variable's type has a name.
      else if (type === signature) checkFormatCall(pass, subject, kind === 'errorf')
    }
  },
}
