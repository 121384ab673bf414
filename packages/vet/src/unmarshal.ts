import { type Analyzer, calleeOf } from '@gotc/analysis'
import { fullName, isUnknown, isValid } from '@gotc/types'

/** Which argument each decoding function fills. */
const TARGETS = new Map([
  ['encoding/asn1.Unmarshal', 1],
  ['encoding/json.Unmarshal', 1],
  ['encoding/xml.Unmarshal', 1],
  ['(*encoding/gob.Decoder).Decode', 0],
  ['(*encoding/json.Decoder).Decode', 0],
  ['(*encoding/xml.Decoder).Decode', 0],
])

/** Their tests get it wrong on purpose. */
const EXEMPT_PACKAGES = new Set(['encoding/asn1', 'encoding/gob', 'encoding/json', 'encoding/xml'])

/** Finds `json.Unmarshal(data, value)` where `&value` was meant. */
export const unmarshal: Analyzer<void> = {
  name: 'unmarshal',
  doc: 'Finds calls that decode into a value that is neither a pointer nor an interface.',
  run(pass): void {
    if (EXEMPT_PACKAGES.has(pass.package.path)) return
    for (const call of pass.inspector.preorder('CallExpr')) {
      const callee = calleeOf(pass.info, call)
      if (callee?.kind !== 'Func' || !callee.package?.path.startsWith('encoding/')) continue
      const index = TARGETS.get(fullName(callee))
      if (index === undefined || index >= call.args.length) continue
      const target = pass.info.typeOf(call.args[index])?.underlying
      if (!target || !isValid(target) || isUnknown(target)) continue
      if (target.kind === 'Pointer' || target.kind === 'Interface') continue
      pass.report(
        { file: pass.fileOf(call), pos: call.lparen, end: call.end },
        `call of ${callee.name} passes non-pointer${index === 1 ? ' as second argument' : ''}`,
      )
    }
  },
}
