import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { project } from './support/project'

const root = fileURLToPath(new URL('../../..', import.meta.url))

test("with no Go, the README's examples give what it says", () => {
  const check = (name) => project({}).run(['check', '-C', root, `docs/examples/${name}/main.go`])
  expect(check('hello')).toEqual({ status: 0, stdout: '', stderr: '' })
  const { status, stdout } = check('typo')
  expect(status).toBe(1)
  expect(readFileSync(`${root}/README.md`, 'utf8')).toContain(`\n${stdout.trim()} [`)
})
