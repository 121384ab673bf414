import { expect, test } from 'vitest'
import { format } from '../src'

test('a source with errors comes back as it was', () => {
  const { text, errors } = format('package p\nvar  x = )\n', { fileName: 'a.go' })
  expect(text).toBe('package p\nvar  x = )\n')
  expect(errors[0]).toMatchObject({ file: 'a.go', line: 2, column: 10, message: "expected operand, found ')'" })
})
