import { denotes, type Member } from './names'
import type { Package } from './package'

/** Up to this many members, comparing names is quicker than hashing one. */
const SCAN_LIMIT = 12

/** Finds fields and methods by name in a list that may be long and may still grow. */
export class MemberIndex {
  private readonly firstByName = new Map<string, number>()
  private indexed = 0

  static repays(members: readonly Member[]): boolean {
    return members.length > SCAN_LIMIT
  }

  static scan(members: readonly Member[], name: string, from: Package | null, start = 0): number {
    if (name === '_') return -1
    for (let index = start; index < members.length; index++) {
      if (denotes(name, from, members[index])) return index
    }
    return -1
  }

  find(members: readonly Member[], name: string, from: Package | null): number {
    for (; this.indexed < members.length; this.indexed++) {
      const member = members[this.indexed]
      if (!this.firstByName.has(member.name)) this.firstByName.set(member.name, this.indexed)
    }
    const first = this.firstByName.get(name)
    return first === undefined ? -1 : MemberIndex.scan(members, name, from, first)
  }
}
