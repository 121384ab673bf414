import * as stdlib from '@gotc/stdlib'
import { unsafePackage } from '@gotc/types'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makePatch } from '../../../tools/stdlib/make-patch'
import { bytesOfText, textOfBytes } from '../src/archive'
import { applyPatch } from '../src/patch'

const { stdlibImporter, stdlibPackages, stdlibPlatforms, stdlibRelease } = stdlib
const lookup = (path, name, options = {}) => stdlibImporter(options).import(path).scope.lookup(name)

test('the exported names', () => {
  expect(Object.keys(stdlib).sort()).toMatchSnapshot()
})

test('declarations have their types, values and places', () => {
  expect(stdlibRelease).toMatch(/^go1\.27/)
  expect(String(lookup('fmt', 'Println'))).toBe('func fmt.Println(a ...any) (n int, err error)')
  expect(String(lookup('slices', 'Sort'))).toBe('func slices.Sort[S ~[]E, E cmp.Ordered](x S)')
  expect(String(lookup('math', 'MaxUint64').value)).toBe('18446744073709551615')
  expect(lookup('fmt', 'Println').position.file).toBe('$GOROOT/src/fmt/print.go')
})

test('one importer has one of each type, and two share none', () => {
  const importer = stdlibImporter()
  const [writer] = importer.import('fmt').scope.lookup('Fprint').type.params
  expect(writer.type).toBe(importer.import('io').scope.lookup('Writer').type)
  expect(writer.type).not.toBe(lookup('io', 'Writer').type)
  expect(importer.import('unsafe')).toBe(unsafePackage)
})

test('the platform decides the API', () => {
  expect(String(lookup('runtime', 'GOOS', { goos: 'windows' }).value)).toBe('"windows"')
  expect(String(lookup('runtime', 'GOARCH', { goos: 'darwin', goarch: 'arm64' }).value)).toBe('"arm64"')
  expect(lookup('syscall', 'EpollWait')).toBeDefined()
  expect(lookup('syscall', 'EpollWait', { goos: 'darwin' })).toBeUndefined()
  expect(stdlibPackages({ goos: 'js' })).toContain('syscall/js')
  expect(stdlibPackages()).not.toContain('syscall/js')
  expect(stdlibPackages()).not.toContain('internal/abi')
})

test('an unexported name outside the API has a stand-in', () => {
  expect(String(lookup('fmt', 'newPrinter'))).toBe('var fmt.newPrinter invalid type')
  expect(lookup('fmt', 'println')).toBeUndefined()
})

test('an unexported type is whole', () => {
  expect(lookup('fmt', 'pp').type.methods.map(({ name }) => name)).toContain('doPrintf')
  const fieldsOf = (goos) => lookup('runtime', 'mOS', { goos }).type.underlying.fields.map(({ name }) => name)
  expect(fieldsOf('linux')).toContain('profileTimer')
  expect(fieldsOf('windows')).toContain('highResTimer')
})

test('a failed import says why', () => {
  expect(stdlibImporter().import('__proto__').reason).toBe('package __proto__ is not in the standard library')
  expect(stdlibImporter().import('syscall/js').reason).toMatch(/for linux\/amd64$/)
  expect(stdlibImporter({ goos: 'plan9' }).import('fmt').reason).toMatch(/no data for plan9\/amd64; it has linux/)
  expect(stdlibPackages({ goos: 'plan9' })).toEqual([])
})

test.each(stdlibPlatforms)('all of $goos/$goarch decodes to valid types', (platform) => {
  const importer = stdlibImporter(platform)
  const packages = new Set(stdlibPackages(platform).map((path) => importer.import(path)))
  packages.delete(unsafePackage)
  const lines = []
  for (const pkg of packages) {
    expect(pkg.fake).toBe(false)
    for (const imported of pkg.imports) packages.add(imported)
    for (const object of pkg.scope) {
      // Stand-ins have no position.
      if (object.position) lines.push(String(object), ...(object.type.methods ?? []).map(String))
    }
  }
  expect(lines.length).toBeGreaterThan(10_000)
  expect(lines.filter((line) => line.includes('invalid type'))).toEqual([])
})

test('every byte has a spelling that needs no escape', () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte)
  const order = [...bytes].reverse()
  const text = textOfBytes(bytes, order)
  expect(JSON.stringify(text)).toBe(`"${text}"`)
  expect(bytesOfText(text, order)).toEqual(bytes)
})

test('a patch turns its base into the target, and is short if they share much', () => {
  const pieces = fc.array(fc.constantFrom('a', 'bc', 'a-piece-that-is-worth-copying', 'z'.repeat(20)))
  const texts = pieces.map((list) => list.join(''))
  fc.assert(fc.property(texts, texts, (base, target) => applyPatch(base, makePatch(base, target)) === target))
  const long = Array.from({ length: 500 }, (_, index) => index).join()
  expect(makePatch(long, long.replace('250', 'new')).length).toBeLessThan(20)
})
