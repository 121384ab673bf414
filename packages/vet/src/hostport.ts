import { type Analyzer, calleeIn, importsPackage, type Pass, type SuggestedFix, suggestFix } from '@gotc/analysis'
import { stringValue } from '@gotc/constant'
import { go, qualified } from '@gotc/rewrite'
import type { CallExpr, Expr } from '@gotc/syntax'
import { basicTypes } from '@gotc/types'
import { assignable } from '@gotc/typesets'
import { definitionOf } from './support/definitions'

const DIALERS = new Set<string | undefined>(['Dial', 'DialTimeout', 'Dialer.Dial'])

/** Finds `net.Dial("tcp", fmt.Sprintf("%s:%d", host, port))`. */
export const hostport: Analyzer<void> = {
  name: 'hostport',
  doc: 'Finds addresses for net.Dial that are formatted in a way that fails for IPv6.',
  run(pass): void {
    if (!importsPackage(pass, 'fmt')) return
    for (const dial of pass.inspector.preorder('CallExpr')) {
      if (dial.args.length < 2 || !DIALERS.has(calleeIn(pass.info, dial, 'net'))) continue
      const address = dial.args[1]
      // Like go vet, it follows only a variable into DialTimeout.
      if (dial.args.length === 2) checkAddress(pass, address)
      const definition = address.kind === 'Ident' ? definitionOf(pass, address) : undefined
      if (definition?.isAlone) checkAddress(pass, definition.value, dial)
    }
  },
}

function checkAddress(pass: Pass, call: Expr, laterDial?: CallExpr): void {
  if (call.kind !== 'CallExpr' || call.args.length !== 3 || calleeIn(pass.info, call, 'fmt') !== 'Sprintf') return
  const constant = pass.info.constantOf(call.args[0])
  const format = constant && stringValue(constant)
  if (format !== '%s:%d' && format !== '%s:%s') return
  const remark = laterDial ? ` (passed to net.Dial at L${pass.fileOf(laterDial).position(laterDial.pos).line})` : ''
  pass.report(call.args[0], `address format "${format}" does not work with IPv6${remark}`, {
    fixes: joinHostPort(pass, call, format === '%s:%d'),
  })
}

/** `%s` also prints bytes and Stringers, which JoinHostPort does not take. */
function joinHostPort(pass: Pass, call: CallExpr, isNumeric: boolean): SuggestedFix[] {
  const [format, host, port] = call.args
  const isString = (it: Expr): boolean => assignable(pass.info.typeOf(it) ?? basicTypes.invalid, basicTypes.string)
  if (!isString(host) || !(isNumeric || isString(port))) return []
  return suggestFix(pass, call, 'Replace fmt.Sprintf with net.JoinHostPort', (rewriter) => {
    rewriter.replace(call.fun, qualified('net', 'JoinHostPort')).delete(format)
    rewriter.removeUnusedImports()
    if (!isNumeric) return
    const number = port.kind === 'BasicLit' ? pass.info.constantOf(port) : undefined
    const text = number?.kind === 'int' ? `${number.value}` : go.expr`${qualified('fmt', 'Sprintf')}("%d", ${port})`
    rewriter.replace(port, text)
  })
}
