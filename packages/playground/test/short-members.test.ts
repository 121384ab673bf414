import { expect, test } from 'vitest'
import { ownMembers } from '../tools/short-members'

test('only the members that nothing but classes name are shortened', () => {
  const code = `class A {
    constructor() { this.field = this.keyed = this.quoted = this.shared = other.foreign = 1 }
    method() { return [{ keyed: 1 }, 'quoted'] }
  }`
  expect(ownMembers(code, ['constructor', 'shared'])).toEqual(['field', 'method'])
})
