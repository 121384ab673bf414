import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))

async function gzippedKilobytes(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents).length / 1000
}

test("only a program that imports from the standard library bundles the library's data", async () => {
  expect(await gzippedKilobytes("export { stdlibImporter } from '@gotc/stdlib'")).toBeGreaterThan(400)
  expect(await gzippedKilobytes("export { stdlibPackages } from '@gotc/stdlib'")).toBeLessThan(30)
  expect(await gzippedKilobytes("export { loadGraph, memoryFileSystem } from '@gotc/loader'")).toBeLessThan(100)
})

test('the parser and the formatter together stay small', async () => {
  const both = "export { parseFile } from '@gotc/syntax'; export * from '@gotc/format'"
  expect(await gzippedKilobytes(both)).toBeLessThan(45)
})
