import { checkOnce } from '@gotc/project'
import { expect, test } from 'vitest'
import { Random } from '../../../tools/fuzz/random'
import { changingDisk, lines, pretendRunner } from './support'

/** Notes the packages that are stored, which are those that were checked. */
function project(files) {
  const disk = changingDisk({ 'go.mod': 'module m\ngo 1.27\n', ...files })
  const store = new Map()
  const options = { fileSystem: disk.fileSystem, dir: '/m' }
  return {
    disk,
    options,
    store,
    async after(changes) {
      disk.write(changes)
      const packages = () => [...store.values()].filter((entry) => !('stamp' in entry)).length
      const before = packages()
      const { report } = await checkOnce({ ...options, store })
      return { checked: packages() - before, findings: lines(report) }
    },
  }
}

const BASE = 'package a\ntype T struct{ N int }\nfunc F() int { return 0 }\n'
const FILES = {
  'a/a.go': BASE,
  'b/b.go': 'package b\nimport "m/a"\nvar V a.T\n',
  'c/c.go': 'package c\nimport "m/a"\nvar _ int = a.F()\n',
  'd/d.go': 'package d\nimport "m/b"\nvar _ int = b.V.N\n',
}

test.each([
  ['a new function', `${BASE}func G() {}\n`, 1, 0],
  ['a new type', `${BASE}type U []T\n`, 1, 0],
  ['a changed function', BASE.replace('int { return 0', 'bool { return true'), 2, 1],
  ['a changed type', BASE.replace('N int', 'N bool'), 4, 1],
  ['a new method', `${BASE}func (T) M() {}\n`, 4, 0],
])('%s is followed as far as it can matter', async (_, text, checked, findings) => {
  const { after } = project(FILES)
  await after({})
  const result = await after({ 'a/a.go': text })
  expect([result.checked, result.findings.length]).toEqual([checked, findings])
})

test('a name that two dot imports come to share is noticed', async () => {
  const { after } = project({
    'a/a.go': 'package a\nconst A = 1\n',
    'b/b.go': 'package b\nconst B, Shared = 1, 2\n',
    'c/c.go': 'package c\nimport (. "m/a"; . "m/b")\nvar _ = A + B\n',
  })
  expect((await after({})).findings).toEqual([])
  expect((await after({ 'a/a.go': 'package a\nconst A, Shared = 1, 2\n' })).findings).toEqual([
    '/m/c/c.go:2: Shared redeclared in this block',
  ])
})

test('an edit below the imports of a short file does not load the graph again', async () => {
  const { disk, after } = project(FILES)
  await after({})
  disk.read.length = 0
  await after({ 'a/a.go': `${BASE}func G() {}\n` })
  expect(disk.read).not.toContain('/m/go.mod')
  expect((await after({ 'a/a.go': BASE.replace('\n', '\nimport "m/d"\n') })).findings.join()).toContain('cycle')
})

/** What a package may declare under each name. `@` stands for a package below it. */
const CHOICES = {
  T: ['', 'type T struct{ N int }', 'type T struct{ N int }', 'type T struct{ N bool }', 'type T = @T', 'type T @T'],
  U: ['', 'type U []T', 'func U() {}'],
  C: ['const C = 1', 'const C = 2', 'const C = @C', 'const C = @C'],
  V: ['var V T', 'var V = @V', 'var V = @V', 'var V struct{ N int }', 'var V struct{ N bool }'],
  F: ['', '', 'func F() {}'],
  _: ['', 'var _ int = @V.N', 'var _ [1]int = [@C]int{}', 'var _ = @F', 'var _ @U'],
}

test.each([1, 2, 3])('after any edits the answers are those of a run without a store (seed %i)', async (seed) => {
  const random = new Random(seed, 0)
  const names = ['a', 'b', 'c', 'd']
  const models = names.map(() => ({ T: CHOICES.T[1], C: CHOICES.C[0], V: CHOICES.V[0] }))
  const fileOf = (index) => {
    const below = names[index - 1]
    const declarations = Object.values(models[index]).join('\n').replaceAll('@', `${below}.`)
    const imports = below ? `import "m/${below}"\nvar _ ${below}.Keep\n` : ''
    return { [`${names[index]}/x.go`]: `package ${names[index]}\n${imports}type Keep int\n${declarations}\n` }
  }
  const { disk, options, store } = project(Object.assign({}, ...names.map((_, index) => fileOf(index))))
  const runner = seed === 3 ? pretendRunner({ ...options, store }) : undefined
  let withFindings = 0
  for (let step = 0; step < 300; step++) {
    const index = random.below(names.length)
    const name = random.pick(Object.keys(CHOICES))
    models[index][name] = random.pick(CHOICES[name].filter((text) => index > 0 || !text.includes('@')))
    disk.write(fileOf(index))
    const { report } = await checkOnce(options)
    expect((await checkOnce({ ...options, store, runner })).report, `step ${step}`).toEqual(report)
    if (report.findings.length > 0) withFindings++
  }
  expect(withFindings).toBeGreaterThan(30)
})
