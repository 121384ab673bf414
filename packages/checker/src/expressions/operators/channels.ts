import { basicTypes, isTypeParam, type Type } from '@gotc/types'
import { commonUnderlying, isOpaque } from '@gotc/typesets/internal'
import { message } from '../../diagnostics/message'
import { report, type Where } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import type { Operand } from '../../state/operand'

/** The element type of a channel that allows `operation`, or `null` after an error. */
export function channelElement(
  checker: Checker,
  where: Where,
  channel: Operand,
  operation: 'send' | 'receive',
): Type | null {
  if (isOpaque(channel.type)) return basicTypes.unknown
  const common = commonUnderlying(channel.type, (specific) => {
    if (specific === null) return message`no specific channel type`
    const { underlying } = specific
    if (underlying.kind !== 'Chan') return message`non-channel ${specific}`
    return underlying.direction === 'both' || underlying.direction === operation
      ? null
      : message`${underlying.direction}-only channel ${specific}`
  })
  if (typeof common !== 'function') return common.kind === 'Chan' ? common.element : null
  const verb = operation === 'send' ? 'send to' : 'receive from'
  const what = isTypeParam(channel.type) ? message`${channel}: ${common}` : message`${common} ${channel}`
  report(
    checker,
    where,
    operation === 'send' ? 'InvalidSend' : 'InvalidReceive',
    message`invalid operation: cannot ${verb} ${what}`,
  )
  return null
}
