// A user's analyzer is handed types that this bundle made. Were it to import a second copy of the libraries, its
// `errorType` or `universe` would be another object, and every comparison with them false. So its imports of the
// libraries are led to the ones in this bundle, which also means that it needs none installed.
import * as nodeModule from 'node:module'
import { pathToFileURL } from 'node:url'
import * as analysis from '@gotc/analysis'
import * as checker from '@gotc/checker'
import * as constant from '@gotc/constant'
import * as format from '@gotc/format'
import * as inspector from '@gotc/inspector'
import * as rewrite from '@gotc/rewrite'
import * as syntax from '@gotc/syntax'
import * as types from '@gotc/types'
import * as typesets from '@gotc/typesets'
import * as vet from '@gotc/vet'

type Exports = Readonly<Record<string, unknown>>

/** The only way from a module that Node loads to values in this bundle is through the global object. */
const KEY = 'gotc.libraries'

export function importWithOwnLibraries(path: string): Promise<Exports> {
  if (!(Symbol.for(KEY) in globalThis)) shareLibraries()
  // The build writes this file, since a script that `vm` compiled cannot use `import()`.
  const importModule: (url: string) => Promise<Exports> = nodeModule.createRequire(__filename)('./import.js')
  return importModule(pathToFileURL(path).href)
}

function shareLibraries(): void {
  if (!nodeModule.register) throw new Error('--analyzer needs Node 20.6 or later')
  const libraries = { analysis, checker, constant, format, inspector, rewrite, syntax, types, typesets, vet }
  Object.defineProperty(globalThis, Symbol.for(KEY), { value: libraries })
  const redirections = Object.entries(libraries).map(([name, exports]) => [
    `@gotc/${name}`,
    moduleUrl(`export const { ${Object.keys(exports)} } = globalThis[Symbol.for('${KEY}')].${name}`),
  ])
  nodeModule.register(
    moduleUrl(`
      const urls = new Map(${JSON.stringify(redirections)})
      export const resolve = (specifier, context, next) =>
        urls.has(specifier) ? { url: urls.get(specifier), shortCircuit: true } : next(specifier, context)`),
  )
}

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`
}
