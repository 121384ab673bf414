import { isInterface, type Type } from '@gotc/types'
import { whyNotAssertable } from './implements'

/** Whether `x.(target)` compiles for an `x` of type `source`, which takes an interface. */
export function assertable(source: Type, target: Type): boolean {
  return isInterface(source) && whyNotAssertable(source, target) === null
}
