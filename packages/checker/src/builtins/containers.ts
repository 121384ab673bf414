import type { CallExpr } from '@gotc/syntax'
import type { Type } from '@gotc/types'
import { everyUnderlying, mayBeIdentical, specificTypes } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { resultOf } from './builtin'

export function checkClear(checker: Checker, call: CallExpr, [operand]: Operand[]): Operand | null {
  if (everyUnderlying(operand.type, ({ kind }) => kind === 'Map' || kind === 'Slice'))
    return resultOf(checker, call, null, [operand.type])
  report(
    checker,
    operand,
    'InvalidClear',
    message`invalid argument: cannot clear ${operand}: argument must be (or constrained by) map or slice`,
  )
  return null
}

export function checkClose(checker: Checker, call: CallExpr, [operand]: Operand[]): Operand | null {
  let culprit = 'non-channel'
  const isClosable = everyUnderlying(operand.type, (underlying) => {
    if (underlying.kind === 'Chan' && underlying.direction === 'receive') culprit = 'receive-only channel'
    return underlying.kind === 'Chan' && underlying.direction !== 'receive'
  })
  if (isClosable) return resultOf(checker, call, null, [operand.type])
  report(checker, operand, 'InvalidClose', message`invalid operation: cannot close ${culprit} ${operand}`)
  return null
}

export function checkDelete(checker: Checker, call: CallExpr, [map, key]: Operand[]): Operand | null {
  const type = keyType(checker, map)
  if (type === null) return null
  if (!checkAssignable(checker, key, type, 'argument to delete')) return key.invalidate()
  return resultOf(checker, call, null, [map.type, type])
}

function keyType(checker: Checker, map: Operand): Type | null {
  let key: Type | null = null
  for (const { underlying } of specificTypes(map.type)) {
    if (underlying.kind !== 'Map') {
      key = null
      break
    }
    if (key !== null && !mayBeIdentical(key, underlying.key)) {
      report(checker, map, 'InvalidDelete', message`invalid argument: maps of ${map} must have identical key types`)
      return null
    }
    key = underlying.key
  }
  if (key === null) report(checker, map, 'InvalidDelete', message`invalid argument: ${map} is not a map`)
  return key
}
