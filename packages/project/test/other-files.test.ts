import { checkOnce } from '@gotc/project'
import { expect, test } from 'vitest'
import { changingDisk, lines, opened } from './support'

const echo = {
  name: 'echo',
  doc: '',
  usesOtherFiles: true,
  run({ otherFiles, ignoredFiles, report }) {
    for (const file of [...otherFiles, ...ignoredFiles]) report({ file, pos: 0, end: 0 }, file.text)
  },
}
const files = { 'a.go': 'package a', 'a.s': 'one' }

test('snapshots follow other and ignored files', async () => {
  const { disk, project } = opened(files, { analyzers: [echo] })
  let { snapshot } = project
  expect(lines(await snapshot.findingsOf('a.s'))).toEqual(['/m/a.s:1: one'])
  snapshot = snapshot.with({ overlay: { 'a.s': 'two' } })
  expect(lines(await snapshot.findings())).toEqual(['/m/a.s:1: two'])
  disk.write({ 'a_plan9.go': 'three', 'b.h': 'four' })
  snapshot = snapshot.with({ reread: 'all' })
  expect(lines(await snapshot.findings())).toEqual(['/m/a.s:1: two', '/m/a_plan9.go:1: three', '/m/b.h:1: four'])
  expect(snapshot.packagesOf('a_plan9.go')).toEqual([])
})

test('they are in the keys of the store, and a check reads none', async () => {
  const disk = changingDisk({ 'go.mod': 'module m', ...files })
  const options = { fileSystem: disk.fileSystem, dir: '/m', store: new Map() }
  await checkOnce(options)
  expect(disk.read).not.toContain('/m/a.s')
  const found = async () => lines(await checkOnce({ ...options, analyzers: [echo] }).then(({ report }) => report))
  expect(await found()).toEqual(['/m/a.s:1: one'])
  disk.write({ 'a.s': 'two' })
  expect(await found()).toEqual(['/m/a.s:1: two'])
  disk.write({ 'b.s': 'three' })
  expect(await found()).toEqual(['/m/a.s:1: two', '/m/b.s:1: three'])
})

test.each([
  [{ usesComments: true }, {}, false, ['m']],
  [{}, {}, false, []],
  [{}, {}, undefined, ['m', 'm/b']],
  [{ usesComments: false }, { usesComments: false }, undefined, []],
  [{}, { usesComments: true }, false, ['m', 'm/b']],
])(
  'comments are kept for %j beside facts with %j and analyzeComments %s',
  async (plain, facts, analyzeComments, paths) => {
    const seen = []
    const run = (pass) => pass.files[0].comments.length > 0 && seen.push(pass.package.path)
    const analyzers = [
      { name: 'plain', doc: '', run() {}, ...plain },
      { name: 'facts', doc: '', usesFacts: true, run, ...facts },
    ]
    const sources = { 'a.go': 'package a // a\nimport _ "m/b"', 'b/b.go': 'package b // b' }
    await opened(sources, { analyzers, analyzeComments, patterns: ['.'] }).project.snapshot.findings()
    expect(seen.sort()).toEqual(paths)
  },
)
