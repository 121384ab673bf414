// Fails if the folders of a package import one another in a circle. Imports of types count too.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import { folderCycles, type Import } from './folder-cycles'

/** The language's rules are mutually recursive: an expression holds types and statements, which hold expressions. */
const MAY_RECURSE = [
  /^packages\/checker\/src\/(builtins|declarations|experiments|expressions|statements|type-expressions|unknown)\//,
  /^packages\/syntax\/src\/parser\/./,
]

function importsOf(file: string): Import[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
    .map((path) => ({ from: file, to: [`${path}.ts`, `${path}/index.ts`].find(existsSync) ?? path }))
}

const sources = readdirSync('packages')
  .map((name) => `packages/${name}/src`)
  .filter(existsSync)
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  )
  .filter((file) => file.endsWith('.ts'))
  .sort()

const cycles = folderCycles(sources.flatMap(importsOf), (entry) => MAY_RECURSE.some((pattern) => pattern.test(entry)))
for (const cycle of cycles) {
  console.error('error folder-cycle:')
  for (const { from, to } of cycle) console.error(`  ${from} → ${to}`)
}
if (cycles.length > 0) process.exitCode = 1
