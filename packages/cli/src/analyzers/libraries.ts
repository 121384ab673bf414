// A user's analyzer is handed types that this bundle made. Were it to import a second copy of the libraries, its
// `errorType` or `universe` would be another object, and every comparison with them false. So its imports of the
// libraries are led to the ones in this bundle, which also means that it needs none installed.
import { statSync } from 'node:fs'
import * as nodeModule from 'node:module'
import { isAbsolute, join, resolve, sep } from 'node:path'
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
import { codeOf, messageOf } from '../exit'
import type * as Hooks from './hooks'

type Exports = Readonly<Record<string, unknown>>

/** The only way from a module that Node loads to values in this bundle is through the global object. */
const KEY = 'gotc.libraries'

/** Newer than the types of Node 20. */
const { registerHooks } = nodeModule as { registerHooks?: (hooks: Pick<typeof Hooks, 'resolve' | 'load'>) => void }

/** @param module A file, or else a package, as seen from `dir`. */
export async function importWithOwnLibraries(module: string, dir: string): Promise<Exports> {
  const path = resolve(dir, module)
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile()
  if (!isFile && (module.startsWith('.') || isAbsolute(module))) throw new Error('no such file')
  if (!(Symbol.for(KEY) in globalThis)) shareLibraries()
  // The build writes this file, since a script that `vm` compiled cannot use `import()`.
  const importModule: (url: string) => Promise<Exports> = nodeModule.createRequire(__filename)('./import.js')
  if (isFile) return importModule(pathToFileURL(path).href)
  const folder = join(dir, sep)
  return importModule(`gotc-analyzer:${encodeURIComponent(module)} ${pathToFileURL(folder)}`).catch((error) => {
    // It may also be one of the package's own imports that is not found.
    const name = module.split('/', module.startsWith('@') ? 2 : 1).join('/')
    const isAbsent = codeOf(error) === 'ERR_MODULE_NOT_FOUND' && messageOf(error).includes(`package '${name}'`)
    throw isAbsent ? new Error('no such file, and no such package is installed') : error
  })
}

function shareLibraries(): void {
  if (!nodeModule.register) throw new Error('--analyzer needs Node 20.6 or later')
  const libraries = { analysis, checker, constant, format, inspector, rewrite, syntax, types, typesets, vet }
  Object.defineProperty(globalThis, Symbol.for(KEY), { value: libraries })
  const urls = new Map(
    Object.entries(libraries).map(([name, exports]) => [
      `@gotc/${name}`,
      moduleUrl(`export const { ${Object.keys(exports)} } = globalThis[Symbol.for('${KEY}')].${name}`),
    ]),
  )
  if (registerHooks) {
    const hooks: typeof Hooks = nodeModule.createRequire(__filename)('./hooks.js')
    hooks.initialize(urls)
    registerHooks(hooks)
  } else nodeModule.register('./hooks.js', pathToFileURL(__filename), { data: urls })
}

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`
}
