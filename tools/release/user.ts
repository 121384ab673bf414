// A user's side of a release: an empty folder outside the checkout, npm, and no Go.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { publicEntryPoints } from '../api-report/entry-points'
import { tryServer } from './editor'
import { writeProxy } from './proxy'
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
export async function tryCommand(folder: string, version: string): Promise<void> {
  cpSync(FIXTURES, folder, { recursive: true })
  const path = join(folder, 'only-node')
  mkdirSync(path)
  symlinkSync(process.execPath, join(path, 'node'))
  const modules = {
    GOPROXY: writeProxy(join(folder, 'proxy')),
    GOMODCACHE: join(folder, 'no-modules'),
    GOTC_MODULES: join(folder, 'store'),
  }
  const env = { PATH: path, GOROOT: '', GOFLAGS: '', GOTC_CACHE: 'off', ...modules }
  const program = join(folder, 'node_modules/.bin/gotc')
  const gotc = (status: number, ...args: string[]): string =>
    run(join(folder, 'module'), [program, ...args], { env, status })

  assert(gotc(0, '--version').includes(version), `the command is not version ${version}`)
  assert.equal(gotc(0, 'check', './greet'), '')
  const error = 'broken/broken.go:5:17: cannot use greet.Header() (value of map type http.Header) as int value'
  for (const jobs of ['1', '2']) assert.equal(gotc(1, 'check', '--jobs', jobs), `${error} in variable declaration\n`)
  assert.match(gotc(1, 'vet', '--analyzer', '../analyzer.ts', './greet'), /^greet\/greet.go:9:1: Fail returns an error/)
  assert(workersThatAnswered(folder, env) > 0, '--jobs 2 used no worker')

  const untidy = join(folder, 'untidy.go')
  writeFileSync(untidy, 'package p\nvar  x=1')
  gotc(0, 'fmt', untidy)
  assert.equal(readFileSync(untidy, 'utf8'), 'package p\n\nvar x = 1\n')

  assert.match(gotc(1, 'check', '-C', '../dependent'), /could not import example.com\/answer/)
  gotc(0, 'download', '-C', '../dependent')
  assert.equal(gotc(0, 'check', '-C', '../dependent'), '')

  await tryServer(program, join(folder, 'module'), env, 'cannot use greet.Header()')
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
  tryEntryPoints(
    folder,
    { module: 'nodenext' },
    EXAMPLES.map((name) => `examples/${name}.ts`),
  )
  const guide = readFileSync(join(repository, 'docs/library.md'), 'utf8')
  for (const name of EXAMPLES) {
    const output = run(folder, [process.execPath, `examples/${name}.js`, 'examples/shop/shop.go'])
    assert(guide.includes(`\`\`\`text\n${output}\`\`\``), `${name} does not print what the guide shows:\n${output}`)
  }
}

/** The same libraries from a project whose modules are CommonJS, with the resolution that TypeScript 5 then uses. */
export function tryCommonJs(parent: string): void {
  const folder = join(parent, 'commonjs')
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n')
  tryEntryPoints(folder, { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' }, [], parent)
}

/** Compiles and runs a program that imports every entry point, and one that uses them. `more` is only compiled. */
function tryEntryPoints(folder: string, options: object, more: readonly string[], installation = folder): void {
  const imports = publicEntryPoints(repository).map(
    ({ folder, name }) => `export * as ${folder}_${name} from '@gotc/${folder}${name === 'index' ? '' : `/${name}`}'\n`,
  )
  writeFileSync(join(folder, 'entry-points.ts'), imports.join(''))
  cpSync(join(FIXTURES, 'libraries.ts'), join(folder, 'libraries.ts'))
  const compilerOptions = { strict: true, target: 'es2023', lib: ['es2023'], types: ['node'], ...options }
  const files = ['entry-points.ts', 'libraries.ts', ...more]
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  run(installation, ['tsc', '--project', folder])
  for (const program of ['entry-points.js', 'libraries.js']) run(folder, [process.execPath, program])
}
