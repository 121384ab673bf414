import { makeInt } from '@gotc/constant'
import * as types from '@gotc/types'
import {
  Alias,
  basicTypes,
  Const,
  compareMembers,
  Func,
  isExported,
  Package,
  Pointer,
  Scope,
  TypeName,
  universe,
  unsafePackage,
  Var,
} from '@gotc/types'
import { denotes } from '@gotc/types/internal'
import { describe, expect, test, vi } from 'vitest'
import { declare, field, func, method, named, otherPackage, pkg, typeParam } from './build'

const { int, string } = basicTypes

test('the exported names', () => {
  expect(Object.keys(types).sort()).toMatchSnapshot()
})

describe('names', () => {
  test('an upper-case letter of any script exports', () => {
    expect(['A', 'É', '𐐀x', 'a', '_A', '世', ''].filter(isExported)).toEqual(['A', 'É', '𐐀x'])
  })

  test('unexported names belong to their package, which is known by its path', () => {
    expect(denotes('x', otherPackage, field('x', int))).toBe(false)
    expect(denotes('X', otherPackage, field('X', int))).toBe(true)
    expect(denotes('x', new Package(pkg.path, 'p'), field('x', int))).toBe(true)
    expect([field('x', int).id, field('X', int).id, field('x', int, null).id]).toEqual(['example.com/p.x', 'X', '_.x'])
  })

  test('members sort exported first, then by name and package', () => {
    const members = [method('a', func(), otherPackage), method('Z'), method('a'), method('B')]
    expect(members.sort(compareMembers).map(({ id }) => id)).toEqual(['B', 'Z', 'example.com/p.a', 'example.com/q.a'])
  })
})

describe('objects', () => {
  test('a type is resolved on first use, once', () => {
    const variable = new Var('v', null)
    variable.resolver = vi.fn((object) => {
      object.type = int
    })
    expect(variable.knownType).toBeNull()
    expect([variable.type, variable.type]).toEqual([int, int])
    expect(variable.resolver).toHaveBeenCalledOnce()
    expect(new Var('v', null).type).toBe(basicTypes.invalid)
  })

  test('a position needs a file and an offset', () => {
    const file = { position: (pos) => ({ file: 'a.go', line: 1, column: pos + 1 }) }
    expect(new Const('c', int, makeInt(1), pkg, file, 6).position).toEqual({ file: 'a.go', line: 1, column: 7 })
    expect(new Func('f', func(), pkg, file).position).toBeUndefined()
  })

  test('a copy of a variable keeps its origin', () => {
    const original = field('x', int)
    const copy = original.withType(string).withType(int)
    expect(copy.origin).toBe(original)
    expect(copy.varKind).toBe('field')
  })

  test('a type name knows whether it is an alias', () => {
    const declared = [named('T', int), typeParam('P'), new Alias(new TypeName('A', null), int)]
    expect(declared.map(({ object }) => object.isAlias)).toEqual([false, false, true])
    expect([...universe].filter((object) => object.isAlias).map(({ name }) => name)).toEqual(['any', 'byte', 'rune'])
  })

  test('a method knows whether its receiver is a pointer', () => {
    const type = named('T', int)
    expect(declare(type, 'M').hasPointerReceiver).toBe(false)
    expect(declare(new Pointer(type), 'N').hasPointerReceiver).toBe(true)
  })
})

describe('scopes', () => {
  test.each([3, 30])('%i names are found, listed in order and not replaced', (count) => {
    const scope = new Scope(null)
    const variables = Array.from({ length: count }, (_, index) => new Var(`v${100 + index}`, int))
    for (const variable of variables.toReversed()) expect(scope.insert(variable)).toBeUndefined()
    for (const variable of variables) expect(scope.insert(new Var(variable.name, string))).toBe(variable)
    expect([...scope]).toEqual(variables)
    expect(variables[0].parent).toBe(scope)
    expect(scope.lookup('constructor')).toBeUndefined()
  })

  test('resolve looks outward, past names that are declared later', () => {
    const inner = new Scope(pkg.scope)
    const local = Object.assign(new Var('len', int, 'local'), { scopePos: 10 })
    inner.insert(local)
    expect(inner.lookup('int')).toBeUndefined()
    expect(inner.resolve('len')).toBe(local)
    expect(inner.resolve('len', 10)).toBe(local)
    expect(inner.resolve('len', 9)).toBe(universe.lookup('len'))
  })

  test('innermost finds the smallest block around an offset', () => {
    const file = new Scope(null, 'file', null, 0, 100)
    const body = new Scope(file, 'function', null, 10, 50)
    const block = new Scope(body, 'block', null, 20, 30)
    file.addChild(body)
    body.addChild(block)
    const kinds = [0, 10, 29, 30, 50, 100].map((pos) => file.innermost(pos)?.kind)
    expect(kinds).toEqual(['file', 'function', 'block', 'function', 'file', undefined])
  })

  test('deferred objects are listed unloaded, and loaded once', () => {
    const scope = new Scope(null)
    const load = vi.fn((name) => new Var(name, int))
    scope.defer({ names: () => ['b', 'a'], load })
    expect(scope.names).toEqual(['a', 'b'])
    expect(scope.lookup('a')).toBe(scope.lookup('a'))
    expect(load.mock.calls).toEqual([['a']])
  })

  test('the universe and unsafe have the names of the spec, and keep no package alive', () => {
    expect(universe.names).toHaveLength(44)
    expect(unsafePackage.scope.names.join(' ')).toBe(
      'Add Alignof Offsetof Pointer Sizeof Slice SliceData String StringData',
    )
    expect(pkg.scope.parent).toBe(universe)
    expect(universe.children).toEqual([])
  })
})
