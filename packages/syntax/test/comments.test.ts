import { commentText, parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

test.each([
  ['', ''],
  ['// a  \n//  b\n//c\n', 'a\n b\nc\n'],
  ['//\n// a\n//\n//\n// b\n//\n', 'a\n\nb\n'],
  ['/* a\n\n\n\tb */\n', ' a\n\n\tb\n'],
  ['// a\n//go:generate x\n//export f\n//nolint:all\n// go:kept\n//TODO:kept\n', 'a\ngo:kept\nTODO:kept\n'],
  ['//go:noinline\n', ''],
])('the text of %j', (comment, text) => {
  expect(commentText(parseFile('a.go', `${comment}package p`).doc)).toBe(text)
})
