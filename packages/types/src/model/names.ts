import type { Package } from './package'

const UPPER_CASE_START = /^\p{Lu}/u

/** Whether `name` starts with an upper-case letter. */
export function isExported(name: string): boolean {
  if (name.length === 0) return false
  const first = name.charCodeAt(0)
  return first < 0x80 ? first >= 0x41 && first <= 0x5a : UPPER_CASE_START.test(name)
}

/** A field or method, as far as its identity goes. */
export interface Member {
  /** The identifier that declares it. */
  readonly name: string
  /** The package that declares it, which matters if the name is not exported. */
  readonly package: Package | null
}

/** Whether `name`, written in package `from`, denotes `member`. Unexported names of different packages differ. */
export function denotes(name: string, from: Package | null, member: Member): boolean {
  return member.name === name && (member.package === from || isExported(name) || member.package?.path === from?.path)
}

/** The order of methods in an interface: exported ones first, then by name, then by package path. */
export function compareMembers(a: Member, b: Member): number {
  const exported = isExported(a.name)
  if (exported !== isExported(b.name)) return exported ? -1 : 1
  if (a.name !== b.name) return a.name < b.name ? -1 : 1
  const [pathOfA, pathOfB] = [a.package?.path ?? '', b.package?.path ?? '']
  if (exported || pathOfA === pathOfB) return 0
  return pathOfA < pathOfB ? -1 : 1
}

/** The names of the universe scope, apart from it so that printing does not depend on the objects. */
export const PREDECLARED_NAMES: ReadonlySet<string> = new Set(
  `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8
  uint16 uint32 uint64 uintptr true false iota nil append cap clear close complex copy delete imag len make max min new
  panic print println real recover`.split(/\s+/),
)
