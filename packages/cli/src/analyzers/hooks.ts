// How Node finds and loads a user's analyzers. The build makes a plain module of this, since a Node with no
// `registerHooks` runs it in a thread of its own. The hooks serve both there, where `next` gives a promise, and here.
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transform } from 'sucrase'

interface Context {
  readonly conditions: Iterable<string>
  readonly parentURL?: string | undefined
}

type Next = (specifier: string, context: Context) => unknown

const TYPESCRIPT = /^file:[^?#]*\.m?ts$/

/** Leads `specifier` as if it were imported by the URL after the space, which `import()` has no way to say. */
const ELSEWHERE = /^gotc-analyzer:(\S*) (\S*)$/

let libraries: ReadonlyMap<string, string> = new Map()

/** @param urls What stands for each of gotc's libraries. */
export function initialize(urls: ReadonlyMap<string, string>): void {
  libraries = urls
}

export function resolve(specifier: string, context: Context, next: Next): unknown {
  const { conditions, parentURL = '' } = context
  if (![...conditions].includes('import')) return next(specifier, context)
  const [, name, from] = ELSEWHERE.exec(specifier) ?? []
  const url = libraries.get(name ? decodeURIComponent(name) : specifier)
  if (url) return { url, shortCircuit: true }
  if (name) return next(decodeURIComponent(name), { ...context, parentURL: from })
  return next(TYPESCRIPT.test(parentURL) ? sourceOf(specifier, parentURL) : specifier, context)
}

/** Node's own stripping of types is not in every version, and refuses enums and what lies in node_modules. */
export function load(url: string, context: Context, next: Next): unknown {
  if (!TYPESCRIPT.test(url)) return next(url, context)
  const filePath = fileURLToPath(url)
  const text = readFileSync(filePath, 'utf8').replace(/^\ufeff/, '')
  const { code } = transform(text, { transforms: ['typescript'], disableESTransforms: true, filePath })
  return { format: 'module', source: code, shortCircuit: true }
}

/** TypeScript imports `./a.ts` as `./a` or `./a.js`. */
function sourceOf(specifier: string, parent: string): string {
  if (!specifier.startsWith('.')) return specifier
  const exists = (candidate: string): boolean => existsSync(new URL(candidate, parent))
  if (/\.m?js$/.test(specifier)) return [specifier, specifier.replace(/js$/, 'ts')].find(exists) ?? specifier
  return [`${specifier}.ts`, `${specifier}/index.ts`].find(exists) ?? specifier
}
