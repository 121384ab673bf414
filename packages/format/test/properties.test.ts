import { format, formatNode } from '@gotc/format'
import { Scanner } from '@gotc/syntax'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { experiments, meaningOf, parse, programs } from './support'

const settings = { seed: 127, numRuns: 1000 }
const gaps = ['\n', '\n\n', '\t', ';', '/* a */', ' // b\n', '\n//c\n', '\n/* d\n\te */\n', '/*f*/ //g\n\n']

/** Puts white space and comments before some tokens, wherever the text then still parses. */
function spoil(text, insertions) {
  const starts = [...new Scanner(text)].map(({ pos }) => pos)
  const placed = insertions.map(([index, gap]) => [starts[index % starts.length], gap]).sort(([a], [b]) => b - a)
  return placed.reduce((text, [pos, gap]) => {
    const spoiled = `${text.slice(0, pos)} ${gap}${text.slice(pos)}`
    return parse(spoiled).errors.length === 0 ? spoiled : text
  }, text)
}

const insertion = fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(...gaps))
const sources = fc
  .tuple(fc.noBias(fc.constantFrom(...programs())), fc.array(insertion, { maxLength: 40, size: 'max' }))
  .map(([text, insertions]) => spoil(text, insertions))

/** Sorted, since imports take their comments along. Build lines are rewritten. */
const wordsOf = ({ comments }) =>
  comments
    .flatMap(({ list }) => list.filter(({ text }) => !/^\/\/(go:| ?\+)build/.test(text)))
    .flatMap(({ text }) => text.match(/[\p{L}\p{N}]+/gu) ?? [])
    .sort()

function expectSame(text, original) {
  const file = parse(text)
  expect(file.errors, text).toEqual([])
  expect(meaningOf(file)).toEqual(meaningOf(original))
  expect(wordsOf(file)).toEqual(wordsOf(original))
}

test("formatting a text keeps its tree and every comment's words", () => {
  fc.assert(
    fc.property(sources, (source) => expectSame(format(source, { experiments }).text, parse(source))),
    settings,
  )
})

test('so does formatting its tree', () => {
  fc.assert(
    fc.property(sources, (source) => expectSame(formatNode(parse(source)), parse(source))),
    settings,
  )
})

test('a tree whose positions are ignored prints as the same tree, in a text that is formatted', () => {
  for (const source of programs()) {
    const { decls } = parse(source)
    const kept = decls.filter(({ specs }) => specs?.[0]?.kind !== 'ImportSpec')
    if (kept.length === 0) continue
    const text = `package p\n\n${formatNode(kept)}\n`
    expect(meaningOf(parse(text).decls), text).toEqual(meaningOf(kept))
    expect(format(text, { experiments }).text).toBe(text)
  }
})
