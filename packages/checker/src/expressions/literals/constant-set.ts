import { type ConstantKey, constantKey } from '@gotc/constant/internal'
import { identical } from '@gotc/typesets'
import type { Operand } from '../../state/operand'
import { mentionsUnknown } from '../../unknown/types'

/** The constant keys of a map literal, or the constant cases of a switch, for finding duplicates. */
export class ConstantSet {
  private readonly byValue = new Map<ConstantKey, Operand[]>()

  /** @param typesMatter Whether equal values of different types are distinct, as they are in an interface. */
  constructor(private readonly typesMatter: boolean) {}

  /** Adds a constant operand, or returns the earlier one that it duplicates. */
  add(operand: Operand): Operand | undefined {
    if (operand.value.kind === 'unknown' || mentionsUnknown(operand.type)) return undefined
    const key = constantKey(operand.value)
    const equal = this.byValue.get(key)
    if (equal === undefined) {
      this.byValue.set(key, [operand])
      return undefined
    }
    const earlier = equal.find(({ type }) => !this.typesMatter || identical(type, operand.type))
    if (earlier === undefined) equal.push(operand)
    return earlier
  }
}
