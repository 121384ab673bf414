import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format } from 'node:util'
import ts from 'typescript'
import { afterEach, describe, expect, test, vi } from 'vitest'

const locate = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const read = (path) => readFileSync(locate(path), 'utf8')
const EXAMPLES = ['outline', 'calls', 'interfaces'].map((name) => `docs/examples/${name}.ts`)
const INPUT = 'docs/examples/shop/shop.go'

/** Each table row that maps Go's names: the code spans of its second cell, and the package in its third. */
const mappings = read('docs/coming-from-go-types.md')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter((cells) => cells.length === 6 && !/^(From|-+)$/.test(cells[3]))
  .flatMap(([, , names, from]) => [...names.matchAll(/`(.+?)`/g)].map(([, name]) => ({ name, from })))
const entryPoint = (name) => locate(`packages/${name}/src/index.ts`)

const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, locate(''))
const roots = [...EXAMPLES.map(locate), ...mappings.map(({ from }) => entryPoint(from))]
const program = ts.createProgram(roots, { ...options, strict: true, typeRoots: [locate('node_modules/@types')] })

describe('the library guide', () => {
  const blocks = [...read('docs/library.md').matchAll(/^```\w*\n(.*?)^```$/gms)].map(([, code]) => code)
  const { argv } = process
  afterEach(() => {
    process.argv = argv
    vi.restoreAllMocks()
  })

  test.each([...EXAMPLES, INPUT])('shows %s verbatim', (path) => {
    expect(blocks).toContain(read(path))
  })

  test.each(EXAMPLES)('shows what %s prints', async (path) => {
    const [log, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}))
    process.argv = [argv[0], locate(path), locate(INPUT)]
    await import(locate(path))
    expect(error).not.toHaveBeenCalled()
    expect(blocks).toContain(log.mock.calls.map((values) => `${format(...values)}\n`).join(''))
  })

  test.each(EXAMPLES)('%s type-checks under strict', (path) => {
    const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(locate(path)))
    expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
  })
})

describe('the map from go/types', () => {
  function isExported({ name, from }) {
    const checker = program.getTypeChecker()
    const [head, member] = name.replace(/^new /, '').split('.')
    const module = checker.getSymbolAtLocation(program.getSourceFile(entryPoint(from)))
    const exported = checker.tryGetMemberInModuleExports(head, module)
    if (exported === undefined) return false
    const symbol = checker.getAliasedSymbol(exported)
    if (name.startsWith('new '))
      return (symbol.flags & ts.SymbolFlags.Class) !== 0 && !ts.isTypeOnlyExportDeclaration(exported.declarations[0])
    if (member === undefined) return true
    const owner =
      symbol.flags & ts.SymbolFlags.Enum ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol)
    return owner.getProperty(member) !== undefined
  }

  test('names only what is exported', () => {
    expect(mappings.length).toBeGreaterThan(200)
    expect(mappings.filter((mapping) => !isExported(mapping))).toEqual([])
  })

  test.each(['Missing', 'Var.missing', 'new Importer', 'termSet'])(
    'would notice %s among the names of types',
    (name) => {
      expect(isExported({ name, from: 'types' })).toBe(false)
    },
  )
})
