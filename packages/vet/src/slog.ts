import { type Analyzer, calleeIn, calleeOf, isNamed, type Pass, textOf } from '@gotc/analysis'
import { quote } from '@gotc/constant'
import { type CallExpr, type Expr, NO_POS } from '@gotc/syntax'
import { basicTypes, isInterface, isUnknown, isValid, type Package, type Type } from '@gotc/types'
import { assignable } from '@gotc/typesets'

const TAKES_PAIRS = /^(?:(?:Logger\.)?(?:(?:Debug|Info|Warn|Error)(?:Context)?|Log)|Group|Logger\.With|Record\.Add)$/

/** What an argument can be where a key is due: a key, a whole pair, either of those, or neither. */
type Role = 'key' | 'attr' | 'either' | 'neither'

/** Finds `slog.Info("message", "key")`. */
export const slog: Analyzer<void> = {
  name: 'slog',
  doc: 'Finds calls of log/slog whose arguments are not pairs of a key and a value.',
  run(pass): void {
    for (const call of pass.inspector.preorder('CallExpr')) {
      if (call.args.length === 0 || call.ellipsis !== NO_POS) continue
      const name = calleeIn(pass.info, call, 'log/slog')
      const signature = name !== undefined && TAKES_PAIRS.test(name) ? pass.info.typeOf(call.fun) : undefined
      if (signature?.kind === 'Signature')
        checkPairs(pass, call, `slog.${name}`, call.args.slice(signature.params.length - 1))
    }
  },
}

function checkPairs(pass: Pass, call: CallExpr, name: string, args: readonly Expr[]): void {
  const library = calleeOf(pass.info, call)?.package
  const quoted = (argument: Expr): string => quote(textOf(pass, argument))
  let due: 'key' | 'value' | 'unknown' = 'key'
  // After an `any`, which may be a key or a whole pair, only something that must be a value shows where pairs start.
  let landmark: Expr | undefined
  for (const argument of args) {
    const type = pass.info.typeOf(argument)
    if (!type || type.kind === 'Tuple' || !isValid(type.underlying) || isUnknown(type)) return
    const role = roleOf(type, library)
    if (due === 'value') due = 'key'
    else if (due === 'unknown') {
      if (role === 'neither' && type.underlying.kind !== 'Interface') [due, landmark] = ['key', argument]
    } else if (role === 'key') due = 'value'
    else if (role === 'either') due = 'unknown'
    else if (role === 'neither') {
      const advice = landmark
        ? `probably be a string or a slog.Attr (previous arg ${quoted(landmark)} cannot be a key)`
        : 'be a string or a slog.Attr (possible missing key or value)'
      pass.report(argument, `${name} arg ${quoted(argument)} should ${advice}`)
      return
    }
  }
  if (due === 'value')
    pass.report(call, `call to ${name} ${landmark ? 'has a missing or misplaced value' : 'missing a final value'}`)
}

function roleOf(type: Type, library: Package | null | undefined): Role {
  if (type === basicTypes.string) return 'key'
  if (isNamed(type, 'log/slog', 'Attr')) return 'attr'
  if (!isInterface(type)) return 'neither'
  if (assignable(basicTypes.string, type)) return 'either'
  const attr = library?.scope.lookup('Attr')
  return attr && assignable(attr.type, type) ? 'attr' : 'neither'
}
