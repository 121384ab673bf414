import { findConfig, parseConfig } from '@gotc/config'
import { memoryFileSystem } from '@gotc/loader'
import { expect, test } from 'vitest'

const analyzers = [{ name: 'printf', options: { funcs: { doc: '', default: [] } } }, { name: 'shift' }]
const customAnalyzers = [{ name: 'mine', options: { limit: { doc: '', default: 1 } } }]
const parse = (content) => parseConfig(content, { dir: '/m', analyzers, customAnalyzers })
const problemsOf = (text) => parse(text).problems.map(({ line, column, message }) => `${line}:${column} ${message}`)

const TEXT = `// Ours.
{
  "$schema": "x",
  "tags": ["e2e", "é",], /* a comma */
  "exclude": ["gen", "*.pb.go"],
  "nolint": true,
  "build": true,
  "analyzers": { "shift": false, "printf": { "funcs": ["Logf"] } },
  "customAnalyzers": { "mine": { "limit": 2 }, "absent": { "any": "x" } },
}`

test.each([
  ['as it is', TEXT],
  ['with a BOM and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('reads a file %s', (_, content) => {
  expect(parse(content)).toEqual({
    problems: [],
    config: {
      tags: ['e2e', 'é'],
      exclude: { dir: '/m', patterns: ['gen', '*.pb.go'] },
      build: true,
      disabled: ['shift'],
      analysis: {
        nolint: true,
        options: { printf: { funcs: ['Logf'] }, mine: { limit: 2 }, absent: { any: 'x' } },
        otherAnalyzers: ['printf', 'shift', 'mine', 'absent'],
      },
    },
  })
})

test('an empty file chooses nothing', () => {
  expect(parse('// later\n')).toEqual(parse('{}'))
})

test.each([
  ['{\r\n  "exclued": []\r\n}', '2:3 unknown key "exclued"; did you mean "exclude"?'],
  [
    '{"plugins": []}',
    '1:2 unknown key "plugins"; the keys are analyzers, build, customAnalyzers, exclude, nolint, tags',
  ],
  ['{"tags": [], "tags": []}', '1:14 "tags" is given twice'],
  ['{"tags": "a"}', '1:10 "tags" must be a list of strings'],
  ['{"tags": ["a,b"]}', '1:11 "a,b" is not a build tag; give each in a string of its own'],
  ['{"build": 1}', '1:11 "build" must be true or false'],
  ['{"nolint": "true"}', '1:12 "nolint" must be true or false'],
  ['{"exclude": ["a", 1]}', '1:19 "exclude" must be a list of strings'],
  ['{"exclude": ["./gen/..."]}', '1:14 "./gen/..." has "..."; a folder takes along all that is below it'],
  ['{"exclude": ["!a"]}', '1:14 "!a" is not supported; a pattern can have only *, ** and ?'],
  ['{"exclude": ["../a"]}', '1:14 "../a" is not below the folder of this file'],
  ['{"exclude": [""]}', '1:14 "" would exclude everything'],
  ['{"analyzers": ["shift"]}', '1:15 "analyzers" must be an object'],
  ['{"analyzers": {"Printf": true}}', '1:16 unknown analyzer "Printf"; did you mean "printf"?'],
  ['{"analyzers": {"mine": true}}', '1:16 unknown analyzer "mine"; one of your own belongs under "customAnalyzers"'],
  ['{"analyzers": {"shift": "off"}}', '1:25 "shift" must be true, false or an object of options'],
  ['{"analyzers": {"shift": {"__proto__": 1}}}', '1:26 unknown option "__proto__"; shift has none'],
  ['{"analyzers": {"printf": {"func": []}}}', '1:27 unknown option "func"; did you mean "funcs"?'],
  ['{"analyzers": {"printf": {"funcs": "a"}}}', '1:36 "funcs" must be a list of strings'],
  ['{"customAnalyzers": {"mine": {"limit": "1"}}}', '1:40 "limit" must be a number'],
  ['{"customAnalyzers": {"./x.js": true}}', `1:22 "./x.js" is not an analyzer's name; only --analyzer loads code`],
  ['{"customAnalyzers": {"shift": true}}', '1:22 "shift" is built in, and belongs under "analyzers"'],
  ['{"tags": []\n"nolint": true}', '2:1 expected a comma before this'],
  ["{'tags': []}", '1:2 this is not JSON; keys and strings need straight double quotes'],
  ['[]', '1:1 the configuration must be an object'],
])('%s is refused', (text, problem) => {
  expect(problemsOf(text)).toEqual([problem])
})

test('keeps what is right beside what is wrong, and does not throw', () => {
  const { config, problems } = parse('{"tag": 1, "tags": ["a", "b c"], "analyzers": {"shift": false, "x": 1}}')
  expect([config.tags, config.disabled, problems.length]).toEqual([['a'], ['shift'], 3])
  expect(problemsOf('['.repeat(100_000))).toEqual(['1:1 this is nested too deeply'])
})

test('the nearest file counts', () => {
  const fileSystem = memoryFileSystem({ '/gotc.json': '', '/m/gotc.json': '', '/m/a/gotc.json/x': '' })
  expect(findConfig({ fileSystem, dir: '/m/a' })).toEqual({
    path: '/m/gotc.json',
    searched: ['/m/a/gotc.json', '/m/gotc.json'],
  })
  expect(findConfig({ fileSystem: memoryFileSystem({}), dir: '/m' }).path).toBeUndefined()
})
