import { BasicInfo, basicTypes, isBasic, isUnknown, type Signature, type Type } from '@gotc/types'
import { allBasic, commonUnderlying, isOpaque, mayBeIdentical } from '@gotc/typesets/internal'
import { type Message, message } from '../diagnostics/message'
import type { Checker } from '../state/checker'
import { allows } from '../versions'

const UNKNOWN_PAIR = [basicTypes.unknown, basicTypes.unknown]

/** The types of the values that each turn of a `range` over `type` yields; or why it cannot be ranged over, if Go says. */
export function iterationTypes(checker: Checker, type: Type): readonly Type[] | Message | null {
  if (isOpaque(type)) return UNKNOWN_PAIR
  const common = commonUnderlying(type, (specific) => {
    const underlying = specific?.underlying
    return specific && underlying?.kind === 'Chan' && underlying.direction === 'send'
      ? message`receive from send-only channel ${specific}`
      : null
  })
  if (typeof common === 'function') return common
  switch (common.kind) {
    case 'Slice':
    case 'Array':
      return [basicTypes.int, common.element]
    case 'Pointer': {
      const array = common.element.underlying
      if (isUnknown(array)) return [basicTypes.int, array]
      return array.kind === 'Array' ? [basicTypes.int, array.element] : null
    }
    case 'Map':
      return [common.key, common.element]
    case 'Chan':
      return [common.element]
    case 'Basic':
      if (common.info & BasicInfo.String) return [basicTypes.int, basicTypes.rune]
      if (!(common.info & BasicInfo.Integer)) return null
      return allows(checker, 22) ? [type] : message`requires go1.22 or later`
    case 'Signature':
      return allows(checker, 23) ? yieldedTypes(checker, common) : message`requires go1.23 or later`
    default:
      return null
  }
}

function yieldedTypes(checker: Checker, { params, results }: Signature): readonly Type[] | Message {
  const malformed = (how: string | Message): Message => message`func must be func(yield func(...) bool): ${how}`
  if (params.length !== 1) return malformed('wrong argument count')
  if (results.length !== 0) return malformed('unexpected results')
  const callback = commonUnderlying(params[0].type)
  if (typeof callback === 'function') return malformed(message`in yield type, ${callback}`)
  if (callback === basicTypes.unknown) return UNKNOWN_PAIR
  if (callback.kind !== 'Signature') return malformed('argument is not func')
  if (callback.params.length > 2) return malformed('yield func has too many parameters')
  const result = callback.results.length === 1 ? callback.results[0].type : basicTypes.invalid
  if (
    !mayBeIdentical(result, basicTypes.bool) &&
    !(checker.experiments.yieldBool && allBasic(result, BasicInfo.Boolean))
  ) {
    return malformed(
      isBasic(result, BasicInfo.Boolean)
        ? 'yield func returns user-defined boolean, not bool'
        : 'yield func does not return bool',
    )
  }
  if (callback.variadic) return message`yield func of type ${callback} cannot be variadic`
  return callback.params.map((parameter) => parameter.type)
}
