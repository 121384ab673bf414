import { load, loadGraph, memoryFileSystem } from '@gotc/loader'
import { expect, test } from 'vitest'

const never = '//go:build never\n\n'
const files = {
  '/m/go.mod': 'module m\ngo 1.25',
  '/m/a/a.go': 'package a\nimport _ "m/b"',
  '/m/a/a_test.go': 'package a',
  '/m/a/x_test.go': 'package a_test',
  '/m/a/a_windows.go': 'package a',
  '/m/a/never_test.go': `${never}package a`,
  '/m/a/cgo.go': 'package a\nimport "C"',
  '/m/a/a.s': 'TEXT ·f(SB),0,$0',
  '/m/a/a_arm.s': '',
  '/m/a/bad.s': '//go:build (\n',
  '/m/a/never.h': never,
  '/m/a/a.h': '',
  '/m/a/a.c': '',
  '/m/a/gcc.S': '',
  '/m/a/a.syso': never,
  '/m/a/_hidden.s': '',
  '/m/a/notes.txt': '',
  '/m/a/folder.s/x': '',
  '/m/b/b.go': 'package b',
  '/m/b/b.s': '',
}
const host = { fileSystem: memoryFileSystem(files), dir: '/m' }
const names = (paths) => paths?.map((path) => path.slice('/m/a/'.length)).join(' ')

function listed(options, pattern = './a') {
  const { packages } = loadGraph([pattern], { ...host, otherFiles: true, ...options })
  return Object.fromEntries(packages.map((node) => [node.id, [names(node.otherFiles), names(node.ignoredFiles)]]))
}

test('other files are chosen by name and constraint, for a matched package or else its own tests', () => {
  const lists = ['a.h a.s a.syso', 'a_arm.s a_windows.go bad.s cgo.go gcc.S never.h never_test.go']
  const none = [undefined, undefined]
  expect(listed({ tests: true })).toEqual({
    'm/a': none,
    'm/a [m/a.test]': lists,
    'm/a_test [m/a.test]': none,
    'm/b': none,
  })
  expect(listed({})['m/a']).toEqual(lists)
  expect(listed({}, 'a/a.go')['command-line-arguments']).toEqual(none)
})

test('C and its assembly count with cgo', () => {
  expect(listed({ env: { CGO_ENABLED: '1' } })['m/a'][0]).toBe('a.c a.h a.s a.syso gcc.S')
})

test('only Go files are read unless the others are asked for', () => {
  const read = []
  const readHead = (path, length) => read.push(path) && host.fileSystem.readHead(path, length)
  loadGraph(['./a'], { ...host, fileSystem: Object.assign(Object.create(host.fileSystem), { readHead }) })
  expect(read.sort()).toEqual(['/m/a/a.go', '/m/a/cgo.go', '/m/b/b.go'])
})

test('load gives their texts', () => {
  const [{ otherFiles, ignoredFiles }] = load(['./a'], { ...host, overlay: { 'a/a.h': 'unsaved' } }).packages
  expect(otherFiles).toEqual([
    { fileName: '/m/a/a.h', text: 'unsaved' },
    { fileName: '/m/a/a.s', text: 'TEXT ·f(SB),0,$0' },
  ])
  expect(ignoredFiles).toContainEqual({ fileName: '/m/a/never.h', text: never })
})
