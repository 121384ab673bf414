import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { describe, expect, test } from 'vitest'
import { lineHashes } from '../src/output/line-hashes'
import { project, records } from './support/project'

const SELF_ASSIGNMENT = 'package p\nfunc _(é, x int) {\n\té, x = 1, x\n}\n'

function belowRepository(files) {
  const self = project(files)
  mkdirSync(join(self.home, '.git'))
  return self
}

describe('sarif', () => {
  const schema = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json')
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }))
  const validate = ajv.compile(JSON.parse(readFileSync(schema, 'utf8')))

  function runOf(self, args, status = 1) {
    const result = self.run([...args, '--format', 'sarif'])
    const log = JSON.parse(result.stdout)
    validate(log)
    expect([result.status, validate.errors]).toEqual([status, null])
    return log.runs[0]
  }
  const check = (text) => runOf(project({ 'a.go': text }), ['check'])
  const placeOf = ({ locations }) => locations[0].physicalLocation

  test('gives places as URIs and UTF-16 columns', () => {
    const [result] = runOf(project({ 'a b.go': 'package p\nvar é int; var é int' }), ['check']).results
    expect(result.ruleId).toBe('DuplicateDecl')
    expect(placeOf(result)).toMatchObject({
      artifactLocation: { uri: 'a%20b.go' },
      region: { startLine: 2, startColumn: 16 },
    })
    expect(result.relatedLocations).toMatchObject([{ message: { text: 'other declaration of é' } }])
    expect(placeOf(check('\ufeffpackage m; var _ = q\n').results[0]).region.startColumn).toBe(20)
  })

  test("takes paths from the repository's root", () => {
    const self = belowRepository({ 'a.go': 'package p\nvar _ = q\n' })
    expect(placeOf(runOf(self, ['check']).results[0]).artifactLocation.uri).toBe('m/a.go')
  })

  test('escapes what would be a link or a placeholder', () => {
    const { results } = check('package m\nvar f []func(int) int\nvar _ string = f[1](0)\nvar _ int = []struct{}{}\n')
    expect(results[0].message.text).toContain('cannot use f\\[1\\](0) (value')
    expect(results[1].message.text).toContain('cannot use []struct{{}}{{}} (value')
  })

  test('describes each rule', () => {
    const self = project({ 'a/a.go': SELF_ASSIGNMENT, 'b/b.go': 'package _\n' })
    expect(runOf(self, ['vet']).tool.driver.rules).toMatchObject([
      { id: 'BlankPkgName', shortDescription: { text: 'The package is called `_`.' } },
      {
        id: 'assign',
        fullDescription: { text: expect.stringContaining('to itself') },
        help: { text: expect.stringContaining('//gotc:ignore assign') },
      },
    ])
  })

  test('has fingerprints that outlast a move, and keep equal lines apart', () => {
    const hashOf = (text) => check(text).results[0].partialFingerprints.primaryLocationLineHash
    expect(hashOf('package p\r\n\r\n\tvar _ = q\r\n')).toBe(hashOf('package p\nvar _ = q\n'))
    // The value that GitHub gives an empty file.
    expect(lineHashes('')).toEqual(['c129715d7a2bc9a3:1'])
    const [first, second] = lineHashes('x = x\n'.repeat(50))
    expect(second).toBe(first.replace(':1', ':2'))
  })

  test('carries fixes', () => {
    const [{ fixes }] = runOf(project({ 'a.go': SELF_ASSIGNMENT }), ['vet']).results
    expect(fixes[0].artifactChanges[0].replacements).toEqual([
      { deletedRegion: { startLine: 3, startColumn: 3, endLine: 3, endColumn: 6 }, insertedContent: { text: '' } },
      { deletedRegion: { startLine: 3, startColumn: 10, endLine: 3, endColumn: 13 }, insertedContent: { text: '' } },
    ])
  })

  test('tells a clean run from one that failed, and warns of a broken dependency', () => {
    const self = project({ 'a.go': 'package p\nimport _ "m/b"\n', 'b/b.go': 'package b\nvar V missing\n' })
    expect(runOf(self, ['check', '.'], 0).invocations[0]).toMatchObject({
      executionSuccessful: true,
      toolExecutionNotifications: [{ level: 'warning', message: { text: expect.stringContaining('dependency m/b') } }],
    })
    expect(runOf(self, ['check', './nowhere'], 2).invocations[0].executionSuccessful).toBe(false)
  })
})

test('json carries fixes, in bytes and at their true place', () => {
  const self = project({ 'a.go': `//line x.y:100\n${SELF_ASSIGNMENT}` })
  const [{ line, fixes }] = records(self.run(['vet', '--format', 'json']).stdout)
  const file = join(self.dir, 'a.go')
  expect([line, fixes[0].message, fixes[0].edits[0]]).toEqual([
    102,
    'Remove self-assignment',
    { file, line: 4, column: 4, endLine: 4, endColumn: 7, text: '' },
  ])
})

describe('github', () => {
  test('escapes properties and messages, and takes paths from the repository', () => {
    const self = belowRepository({ 'a,b%.go': 'package p\nvar _ int = `%0A\n::stop-commands::x`\nvar é, é int\n' })
    const { status, stdout } = self.run(['check', '--format', 'github'])
    const [first, second, ...rest] = stdout.split('\n')
    expect([status, rest]).toEqual([1, ['']])
    expect(first).toContain(
      '::error file=m/a%2Cb%25.go,line=2,endLine=3,title=IncompatibleAssign::cannot use `%250A%0A::',
    )
    expect(second).toBe(
      '::error file=m/a%2Cb%25.go,line=4,endLine=4,col=8,endColumn=9,title=DuplicateDecl::é redeclared in this block' +
        '%0A\tat m/a,b%25.go:4:9%0A\tm/a,b%25.go:4:5: other declaration of é',
    )
  })

  test('annotates a failure', () => {
    const { status, stdout } = project({}).run(['check', '--format', 'github', './nowhere'])
    expect([status, stdout]).toEqual([2, expect.stringMatching(/^::error title=gotc::.*nowhere.*\n$/)])
  })
})

test.runIf(process.platform === 'linux')('says so if the name of a file is not UTF-8', () => {
  const self = project({})
  writeFileSync(Buffer.concat([Buffer.from(self.dir), Buffer.from('/lat\xe9.go', 'latin1')]), 'package m\n')
  expect(self.run(['check'])).toMatchObject({ status: 2, stderr: expect.stringContaining('its name is not UTF-8') })
})
