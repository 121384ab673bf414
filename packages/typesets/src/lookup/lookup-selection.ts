import type { Package, Type } from '@gotc/types'
import { lookupFieldOrMethod } from './lookup'
import { Selection } from './selection'

/** What `x.name` selects for an `x` of type `type`. If nothing, `lookupFieldOrMethod` with the same arguments says why. */
export function lookupSelection(
  type: Type,
  addressable: boolean,
  from: Package | null,
  name: string,
): Selection | undefined {
  const found = lookupFieldOrMethod(type, addressable, from, name)
  if (found.object === undefined) return undefined
  return new Selection(
    found.object.kind === 'Var' ? 'field' : 'method',
    type,
    found.object,
    found.index,
    found.indirect,
  )
}
