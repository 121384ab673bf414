import { type Qualifier, signatureString, typeString } from '@gotc/types'
import type { Selection, SelectionKind } from './selection'

const KIND_NAMES: Record<SelectionKind, string> = { field: 'field', method: 'method', methodexpr: 'method expr' }

/** The selection as go/types prints it: `field (T) x int`, `method (T) f(int)` or `method expr (T) f(T, int)`. */
export function selectionString({ kind, receiver, object, type }: Selection, qualifier?: Qualifier): string {
  const rest =
    kind !== 'field' && type.kind === 'Signature' ? signatureString(type, qualifier) : ` ${typeString(type, qualifier)}`
  return `${KIND_NAMES[kind]} (${typeString(receiver, qualifier)}) ${object.name}${rest}`
}
