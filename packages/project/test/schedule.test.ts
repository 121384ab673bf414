import { expect, test } from 'vitest'
import { Schedule } from '../src/run/schedule'

test('the start of the heaviest chain goes first', () => {
  const node = (id, ...imports) => ({ id, imports: imports.map((id) => ({ kind: 'source', id })) })
  const weights = { wide: 5, base: 1, top: 9, small: 2 }
  const schedule = new Schedule(
    [node('wide'), node('small'), node('base'), node('top', 'base')],
    ({ id }) => weights[id],
  )
  const order = []
  for (let slot = schedule.take(); slot; slot = schedule.take()) {
    order.push(slot.node.id)
    schedule.release(slot)
  }
  expect(order).toEqual(['base', 'top', 'wide', 'small'])
})
