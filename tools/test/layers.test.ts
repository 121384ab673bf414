import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const manifest = (...names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) })

const sound = {
  'package.json': '{}',
  'node_modules/outside/package.json': '{"name":"outside"}',
  'node_modules/outside/index.js': '',
  'packages/constant/package.json': manifest('@gotc/types', 'outside'),
  'packages/constant/src/index.ts': '',
  'packages/types/package.json': manifest('@gotc/constant'),
  'packages/types/src/index.ts': "import '@gotc/constant'",
  'packages/types/src/internal.ts': '',
  'packages/vet/package.json': manifest('@gotc/types'),
  'packages/stdlib/package.json': manifest(),
  'packages/stdlib/src/index.ts': '',
  'packages/checker/package.json': manifest('@gotc/stdlib'),
  'packages/checker/src/index.ts': '',
  'packages/loader/package.json': manifest(),
  'packages/loader/src/index.ts': '',
  'packages/loader/src/node.ts': "import 'node:fs'",
  'packages/cli/package.json': manifest('@gotc/loader'),
  'packages/cli/src/index.ts': "import 'node:fs'\nimport '@gotc/loader/node'",
  'packages/playground/package.json': manifest('@gotc/cli'),
}

function workspaceWith(files) {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'gotc-layers-')))
  onTestFinished(() => rmSync(workspace, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(workspace, name)), { recursive: true })
    writeFileSync(join(workspace, name), text)
  }
  for (const name of ['.dependency-cruiser.mjs', 'tsconfig.json', 'tsconfig.base.json']) {
    copyFileSync(join(root, name), join(workspace, name))
  }
  return workspace
}

function checkLayers(files) {
  const depcruise = join(root, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs')
  return spawnSync(process.execPath, [depcruise, 'packages'], { cwd: workspaceWith(files), encoding: 'utf8' })
}

function checkFolders(files) {
  const command = [join(root, 'node_modules/tsx/dist/cli.mjs'), join(root, 'tools/layers/main.ts')]
  return spawnSync(process.execPath, command, { cwd: workspaceWith(files), encoding: 'utf8' })
}

test('a sound workspace passes', () => {
  expect(checkLayers(sound)).toMatchObject({ status: 0, stderr: '' })
})

test('each kind of wrong import fails', () => {
  const wrong = [
    ['upward-import', 'packages/constant/src/up.ts', "import type { Type } from '@gotc/types'"],
    ['upward-import', 'packages/checker/src/embedded.ts', "import '@gotc/stdlib'"],
    ['upward-import', 'packages/playground/src/sideways.ts', "import '@gotc/cli'"],
    ['undeclared-import', 'packages/checker/src/undeclared.ts', "import '@gotc/types'"],
    ['undeclared-import', 'packages/cli/src/undeclared.ts', "import 'outside'"],
    ['path-into-package', 'packages/types/src/path.ts', "import '../../constant/src/index'"],
    ['outside-dependency', 'packages/constant/src/outside.ts', "import 'outside'"],
    ['internal-import', 'packages/vet/src/inside.ts', "import '@gotc/types/internal'"],
    ['node-import', 'packages/loader/src/disk.ts', "import 'node:fs'"],
    ['node-import', 'packages/loader/src/indirect.ts', "import './node'"],
  ]
  const { status, stdout } = checkLayers({ ...sound, ...Object.fromEntries(wrong.map(([, ...file]) => file)) })
  expect(status).toBeGreaterThan(0)
  for (const [rule, file] of wrong) expect(stdout).toContain(`${rule}: ${file}`)
})

test('folders may form a line, files a circle, and the rules of the language anything', () => {
  const result = checkFolders({
    'packages/vet/src/index.ts': "import './high/a'",
    'packages/vet/src/high/a.ts': "import '../low/a'; import './b'",
    'packages/vet/src/high/b.ts': "import './a'",
    'packages/vet/src/low/a.ts': "import '../shared'",
    'packages/vet/src/shared.ts': '',
    'packages/checker/src/expressions/a.ts': "import '../statements/a'",
    'packages/checker/src/statements/a.ts': "import '../expressions/a'",
    'packages/syntax/src/parser/a.ts': "import './tuples/a'",
    'packages/syntax/src/parser/tuples/a.ts': "import '../a'",
  })
  expect(result).toMatchObject({ status: 0, stderr: '' })
})

test('each kind of circle between folders fails', () => {
  const circles = [
    // No file is on a circle, and one import is of a type.
    { 'vet/src/a/one.ts': "import '../b/two'", 'vet/src/b/three.ts': "import type { T } from '../a/four'" },
    // Through different subfolders.
    { 'infer/src/a/x/one.ts': "import '../../b/x/two'", 'infer/src/b/y/one.ts': "export * from '../../a/y/two'" },
    // With a file beside the folder, in a nested one.
    { 'stdlib/src/in/top.ts': "await import('./a/one')", 'stdlib/src/in/a/two.ts': "import '../top'" },
    // Between the rules and what is not one.
    { 'syntax/src/parser/one.ts': "import '../scanner/two'", 'syntax/src/scanner/two.ts': "import '../parser/one'" },
  ]
  const files = circles.flatMap(Object.entries).map(([path, text]) => [`packages/${path}`, text])
  const { status, stderr } = checkFolders(Object.fromEntries(files))
  expect(status).toBe(1)
  for (const [path] of files) expect(stderr).toContain(`${path} → `)
})
