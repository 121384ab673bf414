import { minorVersionOf } from '@gotc/syntax'
import { expect, test } from 'vitest'

test.each([
  ['go1', 0],
  ['go1.21', 21],
  ['go1.21.3', 21],
  ['go1.21rc1', 21],
  ['go1.21.3-custom', 21],
  ['', undefined],
  ['1.21', undefined],
  ['go1.021', undefined],
  ['go2.1', undefined],
])('the minor version of %j is %s', (version, minor) => {
  expect(minorVersionOf(version)).toBe(minor)
})
