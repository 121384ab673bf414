import { loadGraph } from '@gotc/loader'
import { describe, expect, test } from 'vitest'
import { graphOf, importing, packagesOf, project, resolve } from './support'

const m = { 'go.mod': 'module m\ngo 1.21' }
const targets = (node) => node.imports.map((edge) => edge.id ?? edge.reason)

test('the graph is plain data, with dependencies first', () => {
  const graph = graphOf(
    '.',
    { ...m, 'a.go': importing('a', 'm/b', 'fmt', 'unsafe'), 'b/b.go': importing('b', 'fmt') },
    { stdin: '' },
  )
  expect(graph.packages.map(({ id, root }) => `${id} ${root}`)).toEqual([
    'internal/cpu false',
    'fmt false',
    'm/b false',
    'm true',
  ])
  expect(structuredClone(graph)).toStrictEqual(graph)
})

test('std and cmd each have their own vendor directory', () => {
  const packages = packagesOf('net cmd/vet', {})
  expect(packages.net.imports).toEqual([{ kind: 'source', path: 'golang.org/x/dns', id: 'vendor/golang.org/x/dns' }])
  expect(packages['cmd/vet'].imports).toEqual([
    { kind: 'source', path: 'golang.org/x/dns', id: 'cmd/vendor/golang.org/x/dns' },
    { kind: 'source', path: 'internal/cpu', id: 'internal/cpu' },
  ])
})

test.each([
  ['example.com/m/internal/i', '/m/internal/i'],
  ['example.com/m/a/internal', 'use of internal package example.com/m/a/internal not allowed'],
  ['internal/cpu', 'use of internal package internal/cpu not allowed'],
  ['vendor/golang.org/x/dns', 'use of vendored package vendor/golang.org/x/dns not allowed'],
  ['example.com/m/a/vendor/v', 'use of vendored package example.com/m/a/vendor/v not allowed'],
  ['example.com/m/manual', '/m/manual holds only package documentation'],
  ['example.com/m/tool', 'import "example.com/m/tool" is a program, not an importable package'],
])('importing %s', (path, outcome) => {
  const files = {
    'internal/i/i.go': 'package i',
    'a/internal/i.go': 'package internal',
    'a/vendor/v/v.go': 'package v',
    'manual/m.go': 'package documentation',
    'tool/t.go': 'package main',
  }
  expect(resolve(path, files)).toBe(outcome)
})

test('every import on a cycle is broken, and no other', () => {
  const packages = packagesOf('.', {
    ...m,
    'm.go': importing('m', 'm/a', 'm/self'),
    'a/a.go': importing('a', 'fmt', 'm/b'),
    'b/b.go': importing('b', 'm/a'),
    'self/s.go': importing('self', 'm/self'),
  })
  expect(targets(packages.m)).toEqual(['m/a', 'm/self'])
  expect(targets(packages['m/a'])).toEqual(['fmt', 'import cycle not allowed: m/a imports m/b imports m/a'])
  expect(targets(packages['m/b'])).toEqual(['import cycle not allowed: m/b imports m/a imports m/b'])
  expect(targets(packages['m/self'])).toEqual(['import cycle not allowed: m/self imports m/self'])
})

test('a long chain of imports needs no stack', () => {
  const links = Array.from({ length: 20_000 }, (_, i) => [`p${i}/p.go`, importing('p', `m/p${i + 1}`)])
  expect(graphOf('./p0', { ...m, ...Object.fromEntries(links) }).packages).toHaveLength(20_000)
})

describe('tests', () => {
  const files = {
    ...m,
    'p/p.go': 'package p',
    'p/x_test.go': importing('p_test', 'm/helper', 'm/other', 'm/p'),
    'helper/h.go': importing('helper', 'm/p'),
    'other/o.go': 'package other',
  }

  test('what imports the tested package is checked again against its variant', () => {
    const packages = packagesOf('./p', { ...files, 'p/in_test.go': 'package p' }, { tests: true })
    expect(packages['m/p [m/p.test]']).toMatchObject({
      path: 'm/p',
      root: true,
      files: ['/m/p/p.go', '/m/p/in_test.go'],
    })
    expect(packages['m/helper [m/p.test]']).toMatchObject({ root: false, forTest: 'm/p' })
    expect(targets(packages['m/helper [m/p.test]'])).toEqual(['m/p [m/p.test]'])
    expect(targets(packages['m/p_test [m/p.test]'])).toEqual(['m/helper [m/p.test]', 'm/other', 'm/p [m/p.test]'])
  })

  test('external tests alone need no variant', () => {
    expect(targets(packagesOf('./p', files, { tests: true })['m/p_test [m/p.test]'])).toEqual([
      'm/helper',
      'm/other',
      'm/p',
    ])
  })

  test('an in-package test can close a cycle', () => {
    const packages = packagesOf('./p', { ...files, 'p/in_test.go': importing('p', 'm/helper') }, { tests: true })
    expect(targets(packages['m/p [m/p.test]'])).toEqual([
      'import cycle not allowed in test: m/p imports m/helper imports m/p',
    ])
  })

  test('an external test may import its command, or a package of test files', () => {
    for (const name of ['main.go', 'in_test.go']) {
      const packages = packagesOf(
        '.',
        { ...m, [name]: 'package main', 'x_test.go': importing('main_test', 'm') },
        { tests: true },
      )
      expect(packages['m_test [m.test]'].imports).toEqual([
        { kind: 'source', path: 'm', id: expect.stringMatching(/^m/) },
      ])
    }
  })
})

test('an unreadable file is a failure that names it', () => {
  const options = project({ 'a.go': 'package a' })
  const readHead = () => {
    throw new Error('permission denied')
  }
  expect(loadGraph([], { ...options, fileSystem: { ...options.fileSystem, readHead } }).failures).toEqual([
    { kind: 'file', message: 'cannot read /m/a.go: permission denied' },
  ])
})

test('a relative directory is misuse', () => expect(() => graphOf('.', {}, { dir: 'm' })).toThrow(TypeError))
