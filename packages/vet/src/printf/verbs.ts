/** The kinds of value that a verb can print, as bits. */
export enum Accepts {
  Nothing = 0,
  Boolean = 1,
  Integer = 2,
  /** A `byte` or a `rune`. */
  Character = 4,
  /** A floating-point or complex number. */
  Float = 8,
  String = 16,
  Pointer = 32,
  Error = 64,
  Anything = -1,
}

export interface Verb {
  readonly accepts: Accepts
  /** The flags that mean something to it, apart from `0`, which any verb may have. */
  readonly flags: string
}

const ALL_FLAGS = ' #+-'
const { Integer, Float, Pointer } = Accepts

const TABLE: readonly (readonly [verbs: string, accepts: Accepts, flags: string])[] = [
  ['%', Accepts.Nothing, ''],
  ['b', Integer | Float | Pointer, ALL_FLAGS],
  ['c', Integer, '-'],
  ['d', Integer | Pointer, ' +-'],
  ['eEfFgG', Float, ALL_FLAGS],
  ['oO', Integer | Pointer, ALL_FLAGS],
  ['p', Pointer, '#-'],
  ['q', Accepts.Character | Accepts.String, ALL_FLAGS],
  ['s', Accepts.String, ' +-'],
  ['t', Accepts.Boolean, '-'],
  ['T', Accepts.Anything, '-'],
  ['U', Integer, '#-'],
  ['v', Accepts.Anything, ALL_FLAGS],
  ['w', Accepts.Error, ALL_FLAGS],
  ['xX', Integer | Float | Accepts.String | Pointer, ALL_FLAGS],
]

export const VERBS: ReadonlyMap<string, Verb> = new Map(
  TABLE.flatMap(([verbs, accepts, flags]) => [...verbs].map((verb): [string, Verb] => [verb, { accepts, flags }])),
)
