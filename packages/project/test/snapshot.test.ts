import { checkOnce, openProject } from '@gotc/project'
import { analyzers } from '@gotc/vet'
import { expect, test } from 'vitest'
import { changingDisk, lines, opened, pretendRunner, workOf } from './support'

const chain = {
  'a/a.go': 'package a\nfunc G() {}\ntype T struct{ N int }',
  'b/b.go': 'package b\nimport "m/a"\nvar V a.T',
  'c/c.go': 'package c\nimport "m/b"\nfunc F() { var _ int = b.V.N }',
  'd/d.go': 'package d',
}
const edited = (name, from, to) => ({ overlay: { [name]: chain[name].replace(from, to) } })

test('nothing is read until a question is asked, and then each file once', async () => {
  const { project, disk } = opened(chain)
  expect(disk.read).toEqual([])
  await project.snapshot.diagnostics()
  await project.apply(edited('c/c.go', 'import "m/b"', '')).diagnostics()
  expect(disk.read.filter((path) => path.endsWith('.go')).sort()).toEqual(
    Object.keys(chain).map((name) => `/m/${name}`),
  )
})

test('importers see a changed declaration, and an old snapshot does not', async () => {
  const { project } = opened(chain)
  const before = project.snapshot
  const after = project.apply(edited('a/a.go', 'N int', 'N bool'))
  expect(lines(await after.diagnosticsOf('c/c.go'))).toEqual([
    '/m/c/c.go:3: cannot use b.V.N (variable of type bool) as int value in variable declaration',
  ])
  expect(lines(await before.diagnosticsOf('c/c.go'))).toEqual([])
  expect([before.text('a/a.go'), project.snapshot]).toEqual([chain['a/a.go'], after])
})

test.each([
  ['a body', 'G() {}', 'G() {\n_ = 1\n}', ['m/a']],
  ['a declaration', 'N int', 'N int8', ['m/a', 'm/b', 'm/c']],
  ['an import', 'package a', 'package a; import _ "fmt"', ['m/a', 'm/b', 'm/c']],
])('a change to %s checks only what it can affect', async (_, from, to, expected) => {
  const checked = []
  const spy = { name: 'spy', doc: 'Notes each package.', run: (pass) => void checked.push(pass.package.path) }
  const { project } = opened(chain, { analyzers: [{ ...spy, runDespiteErrors: true }] })
  await project.snapshot.findings()
  checked.length = 0
  await project.apply(edited('a/a.go', from, to)).findings()
  expect(checked).toEqual(expected)
})

test('a question about a file leaves alone the packages that it does not import', async () => {
  const { project } = opened(chain)
  expect(await workOf((how) => project.snapshot.diagnosticsOf('b/b.go', how))).toEqual(['m/a'])
})

test('an edit to a body keeps the graph, the imported packages and the trees of other files', async () => {
  const { project } = opened({ ...chain, 'c/more.go': 'package c' })
  const before = project.snapshot
  const first = await before.checked('m/c')
  const after = project.apply(edited('c/c.go', 'var _ int', 'var _ any'))
  const second = await after.checked('m/c')
  expect(after.graph.packages).toBe(before.graph.packages)
  expect(second.package.imports[0]).toBe(first.package.imports[0])
  expect(second.files.map((file, index) => file === first.files[index])).toEqual([false, true])
})

test('a change that cannot matter gives the same snapshot', async () => {
  const { project, disk } = opened(chain, { tags: ['x'] })
  const snapshot = project.apply(edited('d/d.go', 'd', 'd'))
  await snapshot.diagnostics()
  disk.write({ 'server.log': 'x', 'a/.a.go.swp': 'x', 'a/.#a.go': 'x', '.git/HEAD': 'x', 'a/a.go': chain['a/a.go'] })
  expect(project.apply({ ...edited('d/d.go', 'd', 'd'), reread: 'all', settings: { tags: ['x'] } })).toBe(snapshot)
})

test('a snapshot does not see the disk change until it is told', async () => {
  const { project, disk } = opened(chain)
  expect(project.snapshot.graph.packages).toHaveLength(4)
  disk.write({ 'd/d.go': 'package d; var _ = x', 'e/new/e.go': 'package e; var _ = y' })
  expect(lines(await project.snapshot.diagnostics())).toEqual([])
  expect(lines(await project.apply({ reread: ['e/new/e.go'] }).diagnostics())).toEqual([
    '/m/e/new/e.go:1: undefined: y',
  ])
  expect(lines(await project.apply({ reread: ['d'] }).diagnostics())).toHaveLength(2)
})

test('trying a change out does not move the project on', async () => {
  const { project } = opened(chain)
  const tried = project.snapshot.with({ overlay: { 'd/d.go': 'package d; var _ = x' } })
  expect(lines(await tried.diagnosticsOf('d/d.go'))).toHaveLength(1)
  expect(lines(await project.snapshot.diagnosticsOf('d/d.go'))).toEqual([])
})

test('a file full of syntax errors keeps its good declarations', async () => {
  const { project } = opened({
    ...chain,
    'a/a.go': `package a\n${'func _() { g(1 2) }\n'.repeat(12)}type T struct{ N int }`,
  })
  expect((await project.snapshot.diagnostics()).findings.map(({ code }) => code)).toEqual(['SyntaxError'])
  expect(String((await project.snapshot.checked('m/a')).package.scope.lookup('T'))).toBe('type m/a.T struct{N int}')
})

test('a module that arrives is seen, and its files are not watched', async () => {
  const files = {
    'go.mod': 'module m\ngo 1.27\nrequire e.com/d v1.0.0',
    'm.go': 'package m\nimport "e.com/d"\nvar _ = d.X',
  }
  const { project, disk } = opened(files, { env: { GOMODCACHE: '/cache' } })
  expect((await project.snapshot.diagnostics()).findings).toMatchObject([{ code: 'BrokenImport', absent: true }])
  expect(project.snapshot.footprint.paths).toContain('/cache/e.com/d@v1.0.0')
  disk.write({ '/cache/e.com/d@v1.0.0/go.mod': 'module e.com/d', '/cache/e.com/d@v1.0.0/d.go': 'package d\nvar Y int' })
  expect(lines(await project.apply({ reread: 'all' }).diagnostics())).toEqual(['/m/m.go:3: undefined: d.X'])
  const { folders, paths } = project.snapshot.footprint
  expect([folders, paths.filter((path) => path.endsWith('.go'))]).toEqual([['/m'], ['/m/m.go']])
})

test('a file of a downloaded module is followed once the overlay has changed it', async () => {
  const file = '/cache/e.com/d@v1.0.0/d.go'
  const files = {
    'go.mod': 'module m\ngo 1.27\nrequire e.com/d v1.0.0',
    'm.go': 'package m\nimport "e.com/d"\nvar _ = d.X',
    '/cache/e.com/d@v1.0.0/go.mod': 'module e.com/d',
    [file]: 'package d\nvar Y int',
  }
  const { project, disk } = opened(files, { env: { GOMODCACHE: '/cache' } })
  const errorsAfter = async (change) => lines(await project.apply(change).diagnostics())
  expect(await errorsAfter({})).toHaveLength(1)
  const edited = 'package d\nvar X int'
  project.apply({ overlay: { [file]: edited } })
  disk.write({ [file]: edited })
  expect(await errorsAfter({ overlay: { [file]: null } })).toEqual([])
})

test('a file that cannot be read is a failure until it can', async () => {
  const disk = changingDisk({ 'go.mod': 'module m', ...chain })
  let isLocked = true
  const readFile = (path) => {
    if (isLocked && path === '/m/d/d.go') throw new Error('permission denied')
    return disk.fileSystem.readFile(path)
  }
  const project = openProject({ fileSystem: { ...disk.fileSystem, readFile }, dir: '/m' })
  expect((await project.snapshot.diagnosticsOf('d/d.go')).failures).toEqual([
    { kind: 'file', message: 'cannot read /m/d/d.go: permission denied' },
  ])
  isLocked = false
  expect((await project.apply({ reread: ['d/d.go'] }).diagnostics()).failures).toEqual([])
})

test('an aborted question keeps the packages that it finished', async () => {
  const { project } = opened(chain)
  const controller = new AbortController()
  const onProgress = (done) => done === 2 && controller.abort()
  await expect(project.snapshot.diagnostics({ signal: controller.signal, onProgress })).rejects.toThrow('aborted')
  expect(await workOf((how) => project.snapshot.diagnostics(how))).toHaveLength(2)
})

test('long work lets timers run', async () => {
  const slow = {
    name: 'slow',
    doc: 'Takes its time.',
    run: () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25),
  }
  const { project } = opened(chain, { analyzers: [slow] })
  await expect(project.snapshot.findings({ signal: AbortSignal.timeout(1) })).rejects.toThrow('timeout')
})

test('other threads check the files as the snapshot has them', async () => {
  const disk = changingDisk({ 'go.mod': 'module m', ...chain, 'd/d.go': 'package d; var _ = x' })
  const runner = pretendRunner({ fileSystem: disk.fileSystem })
  const { snapshot } = openProject({ fileSystem: disk.fileSystem, dir: '/m', runner })
  expect(snapshot.graph.failures).toEqual([])
  disk.write({ 'd/d.go': 'package d' })
  expect(lines(await snapshot.diagnostics())).toEqual(['/m/d/d.go:1: undefined: x'])
  expect([runner.tasks, runner.alive]).toEqual([4, 0])
})

test('a store carries results from a run to a project, and answers an unchanged run whole', async () => {
  const checked = []
  const spy = { name: 'spy', doc: 'Notes each package.', run: (pass) => void checked.push(pass.package.path) }
  const disk = changingDisk({ 'go.mod': 'module m', ...chain, 'd/d.go': 'package d; func _(x int) { x = x }' })
  const options = { fileSystem: disk.fileSystem, dir: '/m', store: new Map(), analyzers: [...analyzers, spy] }
  const { report } = await checkOnce(options)
  expect(lines(report)).toEqual(['/m/d/d.go:1: self-assignment of x'])
  expect(await openProject(options).snapshot.findings()).toEqual(report)
  expect(await workOf((how) => checkOnce({ ...options, ...how }))).toEqual([])
  expect(checked).toHaveLength(4)
  disk.write({ 'd/d.go': 'package d; func _(x int) { x = x }; var _ = y' })
  expect(lines((await checkOnce(options)).report)).toEqual(['/m/d/d.go:1: undefined: y'])
})

test('a folder that is not absolute is refused', () => {
  expect(() => openProject({ fileSystem: changingDisk({}).fileSystem, dir: 'm' })).toThrow('absolute')
})
