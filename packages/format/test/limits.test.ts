import { format, formatNode } from '@gotc/format'
import { MAX_NESTING_DEPTH } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { each, expressionChains, nestings, wideLists } from '../../checker/test/limits/shapes'
import { parse } from './support'

const countWords = (text) => text.match(/\w+/g).length

describe('nesting up to the limit of the parser', () => {
  test.each(Object.entries(nestings))('%s', (_, nest) => {
    let depth = MAX_NESTING_DEPTH
    while (parse(`package p\n${nest(depth)}`).errors.length > 0) depth--
    const source = `package p\n${nest(depth)}`
    const { text } = format(source)
    expect(text).not.toBe(source)
    expect(parse(text).errors).toEqual([])
    expect(formatNode(parse(source))).toBe(text)
  })
})

const COUNT = 30_000
const commented = {
  'a comment on each row': () => `var _ = []int{\n${each(COUNT, (i) => `${i}, // c`)}\n}`,
  'comments on one line': () => `var _ = []int{${'1, /* c */'.repeat(COUNT)}}`,
  'comments in a chain': () => `var _ = a${'. // c\nb()'.repeat(COUNT)}`,
  'comments above a far column': () =>
    `func _() { switch { case a:\n${each(COUNT, () => ' // c')}\n${' '.repeat(10 * COUNT)}case b: } }`,
  imports: () => `import (\n${each(COUNT, (i) => `"p${COUNT - i}" // c`)}\n)`,
  'a doc comment': () =>
    `${each(COUNT, (i) => `//  - [a${i}]\n//\n// x\n//\n// [a${i}]: http://a\n//\n// y`)}\nfunc f()`,
}

// At these sizes, quadratic time would be minutes.
describe('long code takes linear time', () => {
  const { fields, cases, parameters, 'a million elements': elements, 'keyed elements': keys } = wideLists
  test.each(Object.entries({ ...expressionChains, fields, cases, parameters, elements, keys, ...commented }))(
    '%s',
    (_, make) => {
      const source = `package p\n${make()}`
      const { text, errors } = format(source, { simplify: true })
      expect(errors).toEqual([])
      expect(countWords(text)).toBe(countWords(source))
    },
    20_000,
  )

  test.each(['method calls', 'sum of variables', 'else if'])('%s, as a tree', (name) => {
    const source = `package p\n${expressionChains[name]()}`
    expect(formatNode(parse(source)) === format(source).text).toBe(true)
  })
})
