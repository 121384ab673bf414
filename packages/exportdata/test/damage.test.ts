import { decodePackage, ExportDataError, encodePackage, fingerprintInput } from '@gotc/exportdata'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seal } from '../src/bytes/envelope'
import { makeDependency, makeSample } from './sample'
import { describe, importerOf } from './support'

const dependency = makeDependency()
const importer = importerOf(dependency)
const bytes = encodePackage(makeSample(dependency))

function problemOf(action) {
  try {
    action()
    return 'none'
  } catch (error) {
    if (error instanceof ExportDataError) return error.problem
    throw error
  }
}

/** Changes the sections, and makes the checksum right again. */
function resealed(changes) {
  const apiSize = fingerprintInput(bytes).length
  const sections = bytes.slice(12)
  for (const [offset, value] of changes) sections[offset % sections.length] = value
  const [api, positions] = [sections.subarray(0, apiSize), sections.subarray(apiSize)]
  return seal({ bytes: api, length: api.length }, { bytes: positions, length: positions.length })
}

test('every flipped bit and every truncation is refused on opening', () => {
  for (let offset = 0; offset < bytes.length; offset++) {
    expect(problemOf(() => decodePackage(bytes.subarray(0, offset)))).toBe('damaged')
    for (let bit = 0; bit < 8; bit++) {
      expect(problemOf(() => decodePackage(bytes.with(offset, bytes[offset] ^ (1 << bit))))).toBe('damaged')
    }
  }
})

test('a later version is named as such', () => {
  expect(problemOf(() => decodePackage(resealed([[0, 2]])))).toBe('version')
})

test('a type that the importer lacks is an error, not a guess', () => {
  expect(() => describe(decodePackage(bytes))).toThrow(
    'example.com/dependency.Thing, but that package could not be imported',
  )
})

test('damage behind a valid checksum throws nothing but ExportDataError', () => {
  const change = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.oneof(fc.nat(255), fc.nat(32)))
  const problems = new Set()
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
    problems.add(problemOf(() => describe(decodePackage(resealed(changes), { importer }))))
  })
  fc.assert(property, { seed: 1, numRuns: Number(process.env.DAMAGE_RUNS ?? 3000) })
  expect(problems).toContain('damaged')
})
