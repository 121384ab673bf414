import { expect, test } from 'vitest'
import manifest from '../package.json'
import { project } from './support/project'

test('--version prints the version of the manifest', () => {
  expect(project({}).run(['--version'])).toEqual({ status: 0, stdout: `gotc ${manifest.version}\n`, stderr: '' })
})

test.each(['check', 'info', 'verify', 'cache'])('help %s gives examples', (command) => {
  const { status, stdout } = project({}).run(['help', command])
  expect(status).toBe(0)
  expect(stdout).toContain(`Examples:\n  gotc ${command}`)
})

test('no command prints help, and is not a success', () => {
  expect(project({}).run([])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') })
})

test.each([
  [['chekc'], 'Did you mean check?'],
  [['check', '--test'], 'Did you mean --tests?'],
  [['check', '-tags=a'], 'Did you mean --tags?'],
  [['check', '-json'], 'Did you mean --format json?'],
  [['./...'], 'gotc check ./...'],
  [['-C', 'api', 'vet'], 'gotc vet -C api'],
  [['help', 'nope'], "'nope'; the commands are check, vet"],
  [['check', '--format', 'xml'], 'text, json, sarif'],
  [['check', '--jobs', '0'], 'at least 1'],
  [['check', '--go-version', 'new'], 'such as 1.21'],
  [['check', '--experiment', 'tuples,sums'], '"sums"; the known ones are yieldbool, tildenamed'],
  [['check', '--goos', 'beos'], 'beos'],
  [['check', '--goos', 'js', '--goarch', 'amd64'], 'js/amd64'],
  [['check', '-C', 'nowhere'], 'nowhere'],
  [['check', './nowhere/...'], 'nowhere'],
  [['check', 'gone.go'], 'gone.go'],
  [['check', '--watch', '-'], 'standard input'],
  [['info'], 'pattern'],
  [['verify', 'gone.go'], 'gone.go'],
  [['cache', 'burn'], 'show, clear'],
])('%j gets one line and status 2', (args, cause) => {
  const { status, stdout, stderr } = project({ 'a.go': 'package a' }).run(args)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(/^gotc: .*\n$/)
  expect(stderr).toContain(cause)
})

test('a malformed go.mod is named with its line', () => {
  const result = project({ 'go.mod': 'module m\nfrobnicate\n', 'a.go': 'package a' }).run(['check'])
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^gotc: .*go\.mod:2.*\n$/) })
})
