import { LineIndex, NO_POS, parseFile } from '@gotc/syntax'
import fc from 'fast-check'
import { expect, test } from 'vitest'

test('lines have no endings, and a final newline starts an empty one', () => {
  const lines = new LineIndex('a\r\n\nbc\n')
  expect(lines.lineCount).toBe(4)
  expect([0, 1, 2, 3, 4, 5].map((line) => lines.lineText(line))).toEqual(['', 'a', '', 'bc', '', ''])
  expect([NO_POS, 0, 2, 3, 4, 7].map((offset) => lines.lineAt(offset))).toEqual([0, 1, 1, 2, 3, 4])
})

test('columns count bytes, and one outside the line is its nearer end', () => {
  const lines = new LineIndex('x\né😀\udcffz\r\n')
  expect([0, 1, 2, 3, 6, 7, 8, 9, 99].map((column) => lines.offsetAt(2, column))).toEqual([2, 2, 2, 3, 3, 5, 6, 7, 7])
  expect([0, 4, 1.5].map((line) => lines.offsetAt(line))).toEqual([undefined, undefined, undefined])
})

test('places agree with those of a parsed file, and lead back to their offsets', () => {
  const characters = fc.array(fc.constantFrom('a', '\n', 'é', '世', '😀', '\udc80'))
  fc.assert(
    fc.property(characters, characters, (before, after) => {
      const offset = before.join('').length
      const text = `${before.join('')}${after.join('')}.`
      const lines = new LineIndex(text)
      const { line, column } = parseFile('a.go', text).position(offset)
      expect([lines.lineAt(offset), lines.columnAt(offset)]).toEqual([line, column])
      expect(lines.offsetAt(line, column)).toBe(offset)
    }),
  )
})
