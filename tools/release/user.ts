// A user's side of a release: an empty folder outside the checkout, npm, and no Go.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository, run } from './shell'

const FIXTURES = join(repository, 'tools/release/fixtures')
const EXAMPLES = ['outline', 'calls', 'interfaces']

export function install(folder: string, specifiers: readonly string[], npmrc = ''): void {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n')
  writeFileSync(join(folder, '.npmrc'), npmrc)
  run(folder, ['npm', 'install', ...specifiers])
}

export function installedPackages(folder: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'))
  return Object.keys(packages).flatMap((path) => (path === '' ? [] : [path.replace('node_modules/', '')]))
}

/** Runs the installed command with only Node on the search path, so that the embedded library has to serve. */
export function tryCommand(folder: string, version: string): void {
  cpSync(FIXTURES, folder, { recursive: true })
  const path = join(folder, 'only-node')
  mkdirSync(path)
  symlinkSync(process.execPath, join(path, 'node'))
  const env = { PATH: path, GOROOT: '', GOFLAGS: '', GOTC_CACHE: 'off' }
  const gotc = (status: number, ...args: string[]): string =>
    run(join(folder, 'module'), [join(folder, 'node_modules/.bin/gotc'), ...args], { env, status })

  assert(gotc(0, '--version').includes(version), `the command is not version ${version}`)
  assert.equal(gotc(0, 'check', './greet'), '')
  const error = 'broken/broken.go:5:17: cannot use greet.Header() (value of map type http.Header) as int value'
  for (const jobs of ['1', '2']) assert.equal(gotc(1, 'check', '--jobs', jobs), `${error} in variable declaration\n`)
  assert.match(
    gotc(1, 'vet', '--analyzer', '../analyzer.mjs', './greet'),
    /^greet\/greet.go:9:1: Fail returns an error/,
  )
  assert(workersThatAnswered(folder, env) > 0, '--jobs 2 used no worker')
}

/** The command does without workers that fail, so its output alone cannot show that they run. */
function workersThatAnswered(folder: string, env: Readonly<Record<string, string>>): number {
  const log = join(folder, 'workers.log')
  writeFileSync(log, '')
  const command = [process.execPath, '--require', '../count-workers.cjs', '../node_modules/.bin/gotc']
  run(join(folder, 'module'), [...command, 'check', '--jobs', '2'], { env: { ...env, WORKER_LOG: log }, status: 1 })
  return readFileSync(log, 'utf8').split('\n').length - 1
}

/** What `tryLibraries` needs besides our packages, in the versions that the checkout has. */
export function compilerSpecifiers(): string[] {
  return ['typescript', '@types/node'].map((name) => {
    const { version } = JSON.parse(readFileSync(join(repository, 'node_modules', name, 'package.json'), 'utf8'))
    return `${name}@${version}`
  })
}

/** Compiles the library guide's programs under `strict`, with every declaration file, and compares what they print. */
export function tryLibraries(folder: string): void {
  cpSync(join(repository, 'docs/examples'), join(folder, 'examples'), { recursive: true })
  const libraries = readdirSync(join(folder, 'node_modules/@gotc')).filter((name) => name !== 'cli')
  const imports = [...libraries, 'loader/node', 'download/node', 'lsp/node'].map((name) => `import '@gotc/${name}'\n`)
  writeFileSync(join(folder, 'examples/entry-points.ts'), imports.join(''))
  const compilerOptions = { strict: true, target: 'es2023', lib: ['es2023'], module: 'nodenext', types: ['node'] }
  const files = [...EXAMPLES, 'entry-points'].map((name) => `examples/${name}.ts`)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  run(folder, ['tsc'])

  run(folder, [process.execPath, 'examples/entry-points.js'])
  const guide = readFileSync(join(repository, 'docs/library.md'), 'utf8')
  for (const name of EXAMPLES) {
    const output = run(folder, [process.execPath, `examples/${name}.js`, 'examples/shop/shop.go'])
    assert(guide.includes(`\`\`\`text\n${output}\`\`\``), `${name} does not print what the guide shows:\n${output}`)
  }
}
