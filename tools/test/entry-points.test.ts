import { readdirSync, readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'

const packages = new URL('../../packages/', import.meta.url)
const entryPoints = readdirSync(packages)
  .filter((name) => name !== 'cli')
  .map((name) => JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8')))
  .flatMap(({ name, exports = {} }) => Object.keys(exports).map((subpath) => name + subpath.slice(1)))

// Modules that import one another in a cycle can work from one entry point and fail from another.
test.each(entryPoints)('%s can be the first import of a program', async (entryPoint) => {
  vi.resetModules()
  const exported = Object.values(await import(entryPoint))
  expect(exported).not.toEqual([])
  expect(exported).not.toContain(undefined)
})
