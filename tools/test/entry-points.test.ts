import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'

const packages = new URL('../../packages/', import.meta.url)
const entryPoints = readdirSync(packages)
  .filter((name) => name !== 'cli')
  .map((name) => JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8')))
  .flatMap(({ name, exports = {} }) => Object.keys(exports).map((subpath) => name + subpath.slice(1)))
  .filter((entryPoint) => !entryPoint.endsWith('.json'))

// Modules that import one another in a cycle can work from one entry point and fail from another.
test.each(entryPoints)('%s can be the first import of a program', async (entryPoint) => {
  vi.resetModules()
  const exported = Object.values(await import(entryPoint))
  expect(exported).not.toEqual([])
  expect(exported).not.toContain(undefined)
})

// The bundled declarations lose the `type` of `export type { SomeClass }`, so `instanceof SomeClass` would compile.
test('whatever the declarations call a value is there at run time', async () => {
  const root = fileURLToPath(new URL('..', packages))
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(ts.sys.readFile(`${root}tsconfig.json`)), ts.sys, root)
  const sourceOf = (entryPoint) => {
    const [, name, module = 'index'] = entryPoint.split('/')
    return `${root}packages/${name}/src/${module}.ts`
  }
  const program = ts.createProgram(entryPoints.map(sourceOf), { ...options, types: [], noLib: true })
  const checker = program.getTypeChecker()
  const isValue = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value
  for (const entryPoint of entryPoints) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entryPoint)))
    const declared = checker
      .getExportsOfModule(module)
      .filter(isValue)
      .map(({ name }) => name)
    expect.soft(Object.keys(await import(entryPoint)).sort(), entryPoint).toEqual(declared.sort())
  }
})
