import {
  Alias,
  anyType,
  basicTypes,
  Chan,
  comparableType,
  errorType,
  Interface,
  Pointer,
  relativeTo,
  Slice,
  Term,
  TypeName,
  typeString,
} from '@gotc/types'
import { coreType, implementsInterface, MAX_UNION_TERMS, TermSetError, termSet } from '@gotc/typesets'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  declare,
  field,
  func,
  iface,
  method,
  named,
  pkg,
  struct,
  tilde,
  typeParam,
  union,
} from '../../types/test/build'

const { int, string, bool, invalid } = basicTypes
const [MyInt, Bytes] = [named('MyInt', int), new Slice(basicTypes.byte)]
declare(MyInt, 'M')
const M = method('M')
const T = typeParam('T')
const show = (terms) => terms.map((term) => (term.tilde ? '~' : '') + typeString(term.type, relativeTo(pkg)))

test.each([
  ['an ordinary type', MyInt, ['MyInt']],
  ['an interface without terms', errorType, ['error']],
  ['comparable', comparableType, ['comparable']],
  ['one embedded type', iface(int), ['int']],
  ['a union', union(string, tilde(int)), ['string', '~int']],
  ['a union with every type', union(int, anyType), ['interface{int | any}']],
  ['a type parameter', typeParam('P', named('C', iface(union(int, string)))), ['int', 'string']],
  ['an unconstrained type parameter', T, ['any']],
  ['an alias of a type parameter', new Alias(new TypeName('A', null), typeParam('P', int)), ['int']],
  ['absorbed terms', union(MyInt, string, int, iface(union(tilde(int)))), ['~int', 'string']],
  ['two names of one type', union(basicTypes.byte, iface(basicTypes.uint8)), ['byte']],
  ['an intersection', iface(union(tilde(int), string), union(MyInt, bool)), ['MyInt']],
  ['an empty intersection', iface(int, string), []],
  ['terms that are not comparable', iface(comparableType, union(Bytes, int)), ['int']],
  ['terms that lack a method', iface(M, union(int, MyInt, tilde(string))), ['MyInt', '~string']],
  ['a term whose method differs', iface(method('M', func([int])), MyInt), []],
  ['terms that can have no such method', iface(M, union(tilde(new Pointer(int)), tilde(struct(field('M', int))))), []],
  ['a pointer to a type parameter', iface(M, new Pointer(T)), ['*T']],
  ['a method that mentions a type parameter', iface(method('M', func([T])), MyInt), ['MyInt']],
])('the term set of %s', (_, type, expected) => {
  expect(show(termSet(type))).toEqual(expected)
})

test('changing a result does not change the next', () => {
  const type = iface(union(int, string))
  termSet(type).pop()
  expect(termSet(type)).toHaveLength(2)
})

test('shared and long chains of interfaces are visited once, without the stack', () => {
  let type = iface(union(int, string))
  for (let level = 0; level < 20_000; level++) type = named('I', iface(union(type, type)))
  expect(show(termSet(type))).toEqual(['int', 'string'])
})

describe('errors', () => {
  const failure = (code) => expect.objectContaining({ name: 'TermSetError', code })
  const cyclic = named('Cyclic')
  cyclic.rhs = iface(cyclic)

  test.each([
    ['the invalid type', invalid],
    ['an incomplete type', named('T')],
    ['an invalid constraint', typeParam('P', invalid)],
    ['an invalid term', iface(named('I', iface(union(int, invalid))))],
    ['an embedded type parameter', iface(T)],
    ['an interface that embeds itself', cyclic],
  ])('%s is invalid', (_, type) => {
    expect(() => termSet(type)).toThrow(TermSetError)
    expect(() => termSet(type)).toThrow(failure('invalid'))
  })

  test('the bound counts disjoint terms, at any depth', () => {
    const largest = iface(union(...Array.from({ length: MAX_UNION_TERMS }, (_, index) => named(`T${index}`, int))))
    expect(termSet(union(largest, largest))).toHaveLength(MAX_UNION_TERMS)
    expect(() => termSet(iface(string, iface(union(largest, string))))).toThrow(failure('tooComplex'))
  })
})

test('a core type is shared by all terms', () => {
  const core = (...terms) => String(coreType(typeParam('P', union(...terms))))
  expect(coreType(MyInt)).toBe(int)
  expect(core(MyInt, int)).toBe('int')
  expect(core(int, string)).toBe('undefined')
  expect(core(new Chan('both', int), new Chan('send', int))).toBe('chan<- int')
  expect(core(new Chan('receive', int), new Chan('send', int))).toBe('undefined')
})

describe('against a model that lists the members of each set', () => {
  const bases = [int, string, Bytes]
  const mentioned = [...bases, MyInt, ...bases.map((base, index) => named(`N${index}`, base))]
  // Types that no term mentions tell `~T` from a list of types, and all types from a list of terms.
  const strangers = bases.map((base, index) => named(`Stranger${index}`, base))
  for (const stranger of strangers) declare(stranger, 'M')
  const world = [...mentioned, ...strangers, bool]

  const inTerm = (type, term) => (term.tilde ? type.underlying === term.type : contains(term.type, type))
  function contains(set, type) {
    if (set.kind === 'Union') return set.terms.some((term) => inTerm(type, term))
    if (set.kind !== 'Interface') return set === type
    return set.embeddeds.every((element) => contains(element, type))
  }

  const leaf = fc.constantFrom(...mentioned.map((type) => new Term(false, type)), ...bases.map(tilde))
  const { constraint } = fc.letrec((tie) => ({
    term: fc.oneof({ maxDepth: 3 }, leaf, leaf, leaf, tie('constraint')),
    constraint: fc
      .array(fc.array(tie('term'), { minLength: 1, maxLength: 5 }), { maxLength: 3 })
      .map((lines) => iface(...lines.map((terms) => union(...terms)))),
  }))
  const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 61013, numRuns: 1000 })

  test('the terms cover exactly the type set, and do not overlap', () => {
    holds(constraint, (type) => {
      const terms = termSet(type)
      for (const member of world) {
        expect(terms.filter((term) => inTerm(member, term))).toHaveLength(Number(contains(type, member)))
        expect(implementsInterface(member, type)).toBe(contains(type, member))
      }
    })
  })

  test('with a method or comparable, every member is covered and every term has a member', () => {
    holds(constraint, fc.boolean(), (inner, byMethod) => {
      fc.pre(!contains(inner, bool))
      const terms = termSet(iface(inner, byMethod ? M : comparableType))
      const qualifies = (type) => (byMethod ? type.methods?.length > 0 : type.underlying !== Bytes)
      const members = world.filter((type) => contains(inner, type) && qualifies(type))
      expect(members.every((member) => terms.some((term) => inTerm(member, term)))).toBe(true)
      expect(terms.every((term) => members.some((member) => inTerm(member, term)))).toBe(true)
    })
  })

  test('one interface implements another if its set is a subset', () => {
    holds(constraint, constraint, (x, y) => {
      expect(implementsInterface(x, y)).toBe(world.every((type) => !contains(x, type) || contains(y, type)))
    })
  })

  test('the order depends only on how the type is written', () => {
    const copy = (type) => {
      if (type.kind === 'Union') return union(...type.terms.map((term) => new Term(term.tilde, copy(term.type))))
      return type.kind === 'Interface' ? new Interface([], type.embeddeds.map(copy)) : type
    }
    holds(constraint, (type) => {
      expect(show(termSet(copy(type)))).toEqual(show(termSet(type)))
    })
  })
})
