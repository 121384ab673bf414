import { loadGraph, memoryFileSystem, moduleHosts } from '@gotc/loader'
import { excluder, Paths } from '@gotc/loader/internal'
import { expect, test } from 'vitest'

test.each([
  ['gen', 'gen a/gen/x.go', 'generic a/gen.go'],
  ['gen/', 'gen a/gen', 'agen'],
  ['/gen', 'gen/x.go', 'a/gen'],
  ['./gen', 'gen', 'a/gen'],
  ['a/gen/**', 'a/gen a/gen/b/x.go', 'a b/a/gen'],
  ['*.pb.go', 'x.pb.go a/b/x.y.pb.go', 'xpb.go x.pb.go.go'],
  ['a/*/z?.go', 'a/b/z1.go', 'a/z1.go a/b/c/z1.go a/b/z.go'],
  ['a/**/b/c', 'a/b/c a/b/b/x/b/c/d', 'a/b/x/c'],
  [`${'*a'.repeat(40)}b`, `${'a'.repeat(80)}b`, 'a'.repeat(80)],
])('%s excludes %s', (pattern, excluded, kept) => {
  const isExcluded = excluder({ dir: '/m', patterns: [pattern] }, new Paths('posix'))
  const all = `${excluded} ${kept}`.split(' ')
  expect(all.filter((path) => isExcluded(`/m/${path}`)).join(' ')).toBe(excluded)
  expect(all.some((path) => isExcluded(`/other/${path}`))).toBe(false)
})

test('goes by the rules of Windows there', () => {
  expect(excluder({ dir: 'C:\\m', patterns: ['a/Gen'] }, new Paths('windows'))('c:\\M\\a\\gen\\x.go')).toBe(true)
})

test('a wildcard does not enter an excluded folder, unless it starts in one', () => {
  const fileSystem = memoryFileSystem({
    '/m/go.mod': 'module m',
    '/m/a.go': 'package a; import _ "m/gen"',
    '/m/gen/g.go': 'package g',
    '/m/gen/old/o.go': 'package o; import _ "example.com/absent"',
    '/m/gen/tool/go.mod': 'module tool',
  })
  const host = { fileSystem, dir: '/m', exclude: { dir: '/m', patterns: ['gen'] } }
  const listed = (pattern) => loadGraph([pattern], host).packages.map(({ id, root }) => `${id} ${root}`)
  expect(listed('./...')).toEqual(['m/gen false', 'm true'])
  expect(listed('./gen/...')).toEqual(['m/gen true', 'm/gen/old true'])
  expect(loadGraph(['./...'], host).leftOut.modules).toEqual([])
  expect(moduleHosts(host).map(({ dir }) => dir)).toEqual(['/m'])
})
