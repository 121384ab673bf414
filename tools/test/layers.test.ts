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

function checkLayers(files) {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'gotc-layers-')))
  onTestFinished(() => rmSync(workspace, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(workspace, name)), { recursive: true })
    writeFileSync(join(workspace, name), text)
  }
  for (const name of ['.dependency-cruiser.mjs', 'tsconfig.json', 'tsconfig.base.json']) {
    copyFileSync(join(root, name), join(workspace, name))
  }
  const depcruise = join(root, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs')
  return spawnSync(process.execPath, [depcruise, 'packages'], { cwd: workspace, encoding: 'utf8' })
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
