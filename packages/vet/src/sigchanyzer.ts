import { type Analyzer, calleeOf, importsPackage, type Pass, suggestFix } from '@gotc/analysis'
import type { CallExpr, Expr } from '@gotc/syntax'
import { initialValueOf } from './support/definitions'

/** Finds `signal.Notify(c)` where `c` has no buffer. */
export const sigchanyzer: Analyzer<void> = {
  name: 'sigchanyzer',
  doc: 'Finds unbuffered channels that are given to signal.Notify, and so may miss a signal.',
  run(pass): void {
    if (!importsPackage(pass, 'os/signal')) return
    for (const call of pass.inspector.preorder('CallExpr')) {
      const maker = call.args.length > 0 && isNotify(pass, call.fun) ? makerOf(pass, call.args[0]) : undefined
      // Like go vet, it takes any call with one argument for `make(chan os.Signal)`.
      if (maker?.args.length !== 1) continue
      const fixes = isMake(pass, maker)
        ? suggestFix(pass, maker, 'Change to buffer channel', (rewriter) => rewriter.append(maker, 'args', 1))
        : []
      pass.report(call, 'misuse of unbuffered os.Signal channel as argument to signal.Notify', { fixes })
    }
  },
}

/** Whether it is `signal.Notify`, or a variable that starts as that. */
function isNotify(pass: Pass, called: Expr): boolean {
  const selector = initialValueOf(pass, called) ?? called
  if (selector.kind !== 'SelectorExpr' || selector.sel.name !== 'Notify') return false
  return pass.info.objectOf(selector)?.package?.path === 'os/signal'
}

/** No one can read from a channel that is made in the call: it is there to have the signal ignored. */
function makerOf(pass: Pass, channel: Expr): CallExpr | undefined {
  if (channel.kind === 'CallExpr') return isMake(pass, channel) ? undefined : channel
  const value = initialValueOf(pass, channel)
  return value?.kind === 'CallExpr' ? value : undefined
}

function isMake({ info }: Pass, call: CallExpr): boolean {
  return calleeOf(info, call)?.kind === 'Builtin'
}
