import { expect, test } from 'vitest'
import { faultIn } from '../fuzz/server/replies'
import { trySessions } from '../fuzz/server/sessions'
import { files } from './sample-module'

test('the server stands up to random edits and requests', async () => {
  expect(await trySessions(new Map(Object.entries(files)), 1, 6)).toEqual([])
})

const at = (character) => ({ line: 0, character })
const range = (from, to) => ({ start: at(from), end: at(to) })

test.each([
  [{ error: { code: -32603, message: 'it threw' } }, 'it threw'],
  [{ result: { range: range(2, 1) } }, 'malformed'],
  [{ result: { data: [0, -1] } }, 'not a count'],
  [{ result: { items: [{ textEdit: { range: range(1, 2) } }] } }, 'not at the caret'],
  [{ result: [range(0, 2), range(1, 3)].map((range) => ({ range, newText: '' })) }, 'overlap'],
])('the fuzzer notices %j', (reply, fault) => {
  expect(faultIn(reply, at(0))).toContain(fault)
})
