import * as api from '@gotc/analysis'
import { analyze, analyzePackage, applyFixes, orderAnalyzers, testAnalyzer } from '@gotc/analysis'
import { check } from '@gotc/checker'
import { parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'

function unit(path, text, ...imports) {
  const files = [parseFile(`${path}.go`, text)]
  const importer = { import: (wanted) => imports.find((it) => it.package.path === wanted).package }
  return { ...check(path, files, { importer }), files }
}

const analyzer = (name, run, more = {}) => ({ name, doc: '', run, ...more })
const greeter = analyzer('greeter', (pass) => pass.report(pass.files[0].name, 'hello'))
const messages = ({ diagnostics }) => diagnostics.map(({ code, message }) => `${code}: ${message}`)

test('exported names', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'analyze analyzePackage applyFixes calleeIn calleeOf controlFlowGraph importsPackage isAtLeast isNamed isPointerToNamed isPure orderAnalyzers suggestFix testAnalyzer textOf unparen',
  )
})

describe('the driver', () => {
  test('runs a requirement once, hands over its result, and drops its reports', () => {
    let runs = 0
    const base = analyzer('base', (pass) => {
      pass.report(pass.files[0], 'unasked')
      return ++runs
    })
    const user = (name) =>
      analyzer(name, (pass) => pass.report(pass.files[0], `got ${pass.resultOf(base)}`), { requires: [base] })
    expect(messages(analyze([unit('a', 'package a')], [user('x'), user('y')]))).toEqual(['x: got 1', 'y: got 1'])
  })

  test('places reports on nodes, comments and ranges', () => {
    const run = ({ files: [file], report }) => {
      report({ file, pos: 8, end: 9 }, 'range', { notes: [{ where: file.decls[0], message: 'here' }] })
      report(file.comments[0].list[0], 'comment')
    }
    expect(analyze([unit('a', 'package a\nvar é int // c\n')], [analyzer('x', run)]).diagnostics).toMatchObject([
      { file: 'a.go', line: 1, column: 9, endColumn: 10, notes: [{ line: 2, column: 1, message: 'here' }] },
      { line: 2, column: 12, message: 'comment' },
    ])
  })

  test('names an analyzer that throws and those that require it, and goes on', () => {
    const broken = analyzer('broken', (pass) => {
      pass.report(pass.files[0], 'half done')
      throw new Error('oops')
    })
    const result = analyze(
      [unit('a', 'package a')],
      [broken, analyzer('needy', () => {}, { requires: [broken] }), greeter],
    )
    expect(messages(result)).toEqual(['greeter: hello'])
    expect(result.failures).toMatchObject([
      { analyzer: 'broken', package: 'a', message: 'oops' },
      { analyzer: 'needy', message: 'it requires broken, which failed' },
    ])
  })

  const fix = (...edits) => ({ fixes: [{ message: 'm', edits: edits.map(([pos, end]) => ({ pos, end, text: '' })) }] })
  test.each([
    ['asynchronous', async () => Promise.reject(new Error('late'))],
    ['not listed in requires', (pass) => pass.resultOf(greeter)],
    ['usesFacts', (pass) => pass.importFact(pass.package.scope.lookup('V'))],
    ['not part of', (pass) => pass.report(parseFile('b.go', 'package b').name, '')],
    ['not a stretch', (pass) => pass.report(pass.files[0], '', fix([0, 999]))],
    ['overlap', (pass) => pass.report(pass.files[0], '', fix([0, 2], [1, 3]))],
  ])('fails an analyzer for misuse: %s', (words, run) => {
    expect(analyze([unit('a', 'package a; var V int')], [analyzer('x', run)]).failures[0].message).toContain(words)
  })

  test('runs only the analyzers that ask for it on a package with errors', () => {
    const hardy = { ...greeter, name: 'hardy', runDespiteErrors: true }
    for (const text of ['package a; var _ = missing', 'package a; func'])
      expect(messages(analyze([unit('a', text)], [greeter, hardy]))).toEqual(['hardy: hello'])
  })

  test('refuses malformed analyzers', () => {
    const circular = analyzer('c', () => {}, { requires: [] })
    circular.requires.push(circular)
    expect(() => orderAnalyzers([circular])).toThrow('c -> c')
    expect(() => orderAnalyzers([greeter, { ...greeter }])).toThrow('two analyzers are named greeter')
    expect(() => orderAnalyzers([{ name: 'x' }])).toThrow('no run function')
    expect(() => orderAnalyzers([{ run() {} }])).toThrow('identifier')
  })
})

describe('facts', () => {
  const origins = analyzer(
    'origins',
    ({ info, exportFact, importFact, report, package: pkg }) => {
      if (pkg.path === 'a') for (const object of info.defs.values()) exportFact(object, { was: object.name })
      else for (const [name, object] of info.uses) if (importFact(object)) report(name, importFact(object).was)
    },
    { usesFacts: true },
  )
  const declarations = 'package a; type T[P any] struct{ F P }; func (*T[P]) M() { var local int; _ = local }'

  test('are JSON by object path, and reach an importer in another process through an indirect import', () => {
    const { facts, diagnostics } = analyzePackage({ ...unit('a', declarations), factsOnly: true }, [origins, greeter])
    expect(diagnostics).toEqual([])
    expect(facts).toEqual({ origins: { T: { was: 'T' }, 'T.F': { was: 'F' }, 'T.M': { was: 'M' } } })

    const b = unit('b', 'package b; import "a"; var constructor, V a.T[int]', unit('a', declarations))
    const c = unit('c', 'package c; import "b"; var _, _ = b.V.F, b.V.M', b)
    const factsOf = ({ path }) => (path === 'a' ? JSON.parse(JSON.stringify(facts)) : {})
    expect(messages(analyzePackage(c, [origins], { factsOf }))).toEqual(['origins: F', 'origins: M'])
  })

  test('come from the presets only for a package that was not analyzed', () => {
    const preset = { ...origins, presetFacts: (path) => (path === 'a' ? { T: { was: 'preset' } } : undefined) }
    const a = unit('a', declarations)
    const b = unit('b', 'package b; import "a"; var _ a.T[int]', a)
    expect(messages(analyze([b], [preset]))).toEqual(['origins: preset'])
    expect(messages(analyze([a, b], [preset]))).toEqual(['origins: T'])
  })

  test('cannot be exported about another package', () => {
    const run = (pass) => pass.exportFact(pass.package.imports[0].scope.lookup('T'), 1)
    const b = unit('b', 'package b; import _ "a"', unit('a', declarations))
    expect(analyze([b], [analyzer('x', run, { usesFacts: true })]).failures[0].message).toContain('another package')
  })
})

test('fixes are applied whole or not at all, and a shared edit once', () => {
  const fix = (...edits) => ({ message: '', edits: edits.map(([pos, end, text]) => ({ pos, end, text })) })
  const clashing = fix([5, 6, 'F'], [2, 4, '?'])
  const fixes = [fix([1, 3, 'X'], [0, 0, '>']), clashing, fix([0, 0, '>'], [3, 4, ''])]
  expect(applyFixes('abcdef', fixes)).toEqual({ text: '>aXef', skipped: [clashing] })
})

describe('testAnalyzer', () => {
  const run = (text) => () => testAnalyzer(greeter, { 'a.go': text })
  test('accepts what is wanted', () => {
    expect(run('package a // want `^hel+o$`')().diagnostics).toHaveLength(1)
    expect(run('package a /* want "h\\\\w" */')().diagnostics).toHaveLength(1)
  })

  test.each([
    ['package a', 'a.go:1: unexpected diagnostic: hello'],
    ['package a // want "bye"', 'a.go:1: no diagnostic matches /bye/'],
    ['package a // want "hello" "hello"', 'no diagnostic matches /hello/'],
    ['package a\n// want "hello"', 'a.go:2: no diagnostic'],
    ['package a // want hello', 'want needs'],
    ['package a // want "("', 'want needs'],
    ['package a; var _ = x', 'undefined: x'],
  ])('rejects %j', (text, words) => expect(run(text)).toThrow(words))
})
