import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))

test('the check fails when a public type changes, and only then', () => {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'gotc-api-test-')))
  onTestFinished(() => rmSync(workspace, { recursive: true }))
  for (const name of ['tsconfig.json', 'tsconfig.base.json']) copyFileSync(join(root, name), join(workspace, name))
  const folder = join(workspace, 'packages/sample')
  mkdirSync(join(folder, 'src'), { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: '@gotc/sample', exports: { '.': {} } }))
  const command = [join(root, 'node_modules/tsx/dist/cli.mjs'), join(root, 'tools/api-report/main.ts')]
  const api = (source, ...flags) => {
    writeFileSync(join(folder, 'src/index.ts'), `interface Options { ${source} }\nexport function run(_: Options) {}`)
    return spawnSync(process.execPath, [...command, ...flags], { cwd: workspace, encoding: 'utf8' })
  }

  expect(api('depth: number').status).toBe(0)
  expect(readFileSync(join(folder, 'api/index.api.md'), 'utf8')).toContain('depth: number')
  expect(api('\n/** How deep. */\ndepth: number\n/** @internal */\nscratch: string', '--check').status).toBe(0)
  expect(api('depth: string', '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('packages/sample/api/index.api.md does not match'),
  })
})
