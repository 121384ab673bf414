import type { Type, UnderlyingType } from '@gotc/types'

export type Kinds = readonly UnderlyingType['kind'][]

/** What would fit at a place. It only ranks, since the user may go on to select, call or convert what they write. */
export interface Wish {
  readonly role: 'value' | 'type' | 'statement' | 'any'
  /** What it is assigned to or compared with. */
  readonly type?: Type
  /** The kinds of type that will do, where no one type is asked for. */
  readonly kinds?: Kinds
  /** The name of the parameter, field or variable that it is for. */
  readonly name?: string
  /** How many values it must give, if it stands alone on the right of an assignment. */
  readonly count?: number
  /** What is selected from it. */
  readonly member?: string
  /** Whether arguments follow. The rest is then about the call. */
  readonly isCalled?: boolean
  /** Whether it is assigned to. */
  readonly isSet?: boolean
}

export const VALUE: Wish = { role: 'value' }
export const TYPE: Wish = { role: 'type' }

export const CHANNELS: Kinds = ['Chan']
export const COLLECTIONS: Kinds = ['Slice', 'Array', 'Map']
export const NILLABLE: Kinds = ['Pointer', 'Interface', 'Slice', 'Map', 'Chan', 'Signature']
