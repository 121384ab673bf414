// Lets `npm run gotc`, `npm run playground` and `npm test` work on a fresh clone: installs and builds, then runs.
// It starts before anything is installed, so it is plain JavaScript and imports only Node's own modules.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const gotc = join(root, manifest.bin.gotc)

/**
 * npm hands its flags down to scripts. It prepares a git dependency with `--force`, under which pnpm would fetch the
 * binaries of every platform, and perhaps with `--global`. And `prepare` below needs pnpm to go by its own name.
 */
const NOT_INHERITED = { npm_config_force: undefined, npm_config_global: undefined, npm_config_user_agent: undefined }

/**
 * Runs a step of the preparation. Its output is shown only if it fails, and never on standard output.
 * @param {string} description
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @returns {void}
 */
function prepare(description, command, args, cwd) {
  console.error(`${description}...`)
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...NOT_INHERITED },
    // On Windows, npm is a batch file.
    shell: process.platform === 'win32' && command === 'npm',
  })
  if (result.status === 0) return
  console.error(result.error?.message ?? result.stdout + result.stderr)
  process.exit(2)
}

/**
 * The dependencies of tools/ are many, and neither the command nor the tests need them.
 * @param {'packages' | 'all'} scope
 * @returns {void}
 */
function install(scope = 'packages') {
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')
  const marker = (/** @type {string} */ name) => join(root, `node_modules/.bootstrapped-${name}.yaml`)
  if ([scope, 'all'].map(marker).some((path) => existsSync(path) && readFileSync(path, 'utf8') === lockfile)) return
  const pnpm = ['exec', '--yes', `--package=${manifest.packageManager}`, '--', 'pnpm']
  const options = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false']
  if (scope === 'packages') options.push('--filter=!@gotc/tools')
  prepare('Installing dependencies', 'npm', [...pnpm, 'install', ...options], root)
  writeFileSync(marker(scope), lockfile)
}

/** @returns {boolean} */
function isBuilt() {
  if (!existsSync(gotc)) return false
  const builtAt = statSync(gotc).mtimeMs
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name, 'src'))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)))
    .every((file) => statSync(file).mtimeMs <= builtAt)
}

/** @returns {void} */
function build() {
  if (isBuilt()) return
  const tsup = join(root, 'node_modules/tsup/dist/cli-default.js')
  prepare('Building gotc', process.execPath, [tsup], join(root, 'packages/cli'))
}

/**
 * @param {string[]} args
 * @param {string} cwd
 * @returns {void}
 */
function runNode(args, cwd) {
  process.exitCode = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status ?? 2
}

const [task, ...args] = process.argv.slice(2)
switch (task) {
  case 'install':
    install('all')
    break
  // npm runs this before it packs a git dependency. pnpm runs it too, at the end of the very installation below.
  case 'prepare':
    if (process.env.npm_config_user_agent?.startsWith('pnpm/')) break
    install()
    build()
    break
  case 'gotc':
    install()
    build()
    // npm runs scripts in the package's root; paths are meant from where the user stands.
    runNode([gotc, ...args], process.env.INIT_CWD ?? process.cwd())
    break
  case 'playground': {
    install()
    const playground = join(root, 'packages/playground')
    const vite = join(playground, 'node_modules/vite/bin/vite.js')
    prepare('Building the playground', process.execPath, [vite, 'build'], playground)
    runNode([vite, 'preview', ...args], playground)
    break
  }
  case 'test':
    install()
    runNode([join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...args], root)
    break
  default:
    console.error(
      'usage: node tools/bootstrap.mjs install | prepare | gotc [ARGUMENT...] | playground [FLAG...] | test [FILTER...]',
    )
    process.exitCode = 2
}
