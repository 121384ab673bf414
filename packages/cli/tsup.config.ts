import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { defineConfig } from 'tsup'
import { text as stdlibText } from '../stdlib/src/text.generated'
import { borrowing } from './src/build/lending'
import {
  BUNDLES,
  type Bundle,
  bundlePath,
  codeCachePath,
  compileBundle,
  specifierOf,
  WORKER_BUNDLES,
} from './src/bundles/bundle'
import { TEXTS_FILE } from './src/bundles/stdlib-texts'
import { tuneForWorkers } from './src/threads/tuning'

const BUILD_ID_PLACEHOLDER = '<build id>'

/** Gives the bundles the form that the launcher expects, and names the build by their text, for the keys of the cache. */
function finishBundles(): void {
  const texts = BUNDLES.map((bundle) => readFileSync(bundlePath('dist', bundle), 'utf8'))
  // The shell is loaded by every run. One stray import brings the whole front end into it.
  if (/^\/\/ \.\.\/(syntax\/src\/(scanner|parser)|checker)\//m.test(texts[0]))
    throw new Error('the shell must reach the checker through the core')
  const id = createHash('sha256').update(texts.join()).update(stdlibText).digest('hex')
  for (const [index, bundle] of BUNDLES.entries()) {
    // esbuild escapes all else, but not what is in regular expressions and comments.
    const ascii = texts[index].replace(
      /[\u0080-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    const body = ascii.replaceAll(BUILD_ID_PLACEHOLDER, id)
    writeFileSync(bundlePath('dist', bundle), `(function (require, module, __filename) {${body}\n})\n`)
  }
}

/** V8 caches only the functions that it has compiled, so have it compile them all. */
function writeCodeCache(bundle: Bundle, thread: 'main' | 'worker'): void {
  setFlagsFromString('--no-lazy')
  const script = compileBundle('dist', bundle, undefined)
  setFlagsFromString('--lazy')
  writeFileSync(codeCachePath('dist', bundle, thread), script.createCachedData())
}

/** The bundles hold the work of others, whose licences ask to go with it. esbuild names each source in a comment. */
function writeNotice(): void {
  const scripts = [...BUNDLES.map((bundle) => bundlePath('dist', bundle)), 'dist/hooks.js']
  const sources = scripts.map((script) => readFileSync(script, 'utf8')).join('\n')
  const folders = new Set(sources.match(/(?<=^\/\/ ).*node_modules\/(?:@[^/]+\/)?[^/]+/gm))
  const licences = [...folders].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
    if (licence === undefined) throw new Error(`${folder} has no licence`)
    return [folder.replace(/.*node_modules\//, ''), join(folder, licence)]
  })
  const works = [['The data of the Go standard library', '../stdlib/NOTICE'], ...licences]
  writeFileSync('dist/NOTICE', works.map(([work, path]) => `# ${work}\n\n${readFileSync(path, 'utf8')}`).join('\n'))
}

/** From the rows of the manual's tables. */
function errorMeanings(): Record<string, string> {
  const pages = ['error-codes', 'build'].map((page) => readFileSync(`../../docs/${page}.md`, 'utf8'))
  const rows = pages.join('\n').matchAll(/^\| `(\w+)` \| (.*?) \| /gm)
  return Object.fromEntries([...rows].map(([, code, meaning]) => [code, meaning.replaceAll('\\|', '|')]))
}

/** For `gotc help vet`. A test holds the schema to the analyzers. */
function analyzerTable(): string {
  const schema = JSON.parse(readFileSync('gotc.schema.json', 'utf8'))
  const analyzers = Object.entries<{ description: string }>(schema.properties.analyzers.properties)
  const width = Math.max(...analyzers.map(([name]) => name.length))
  return analyzers
    .map(([name, { description }]) => `  ${name.padEnd(width)}  ${description.replace(/^Finds |\.$/g, '')}`)
    .join('\n')
}

function entryOf(bundle: Bundle): string {
  return `src/bundles/${bundle}.ts`
}

/** The bundle of each module that is loaded on demand: the one whose entry exports it. */
const homes = new Map(
  BUNDLES.flatMap((bundle) =>
    [...readFileSync(entryOf(bundle), 'utf8').matchAll(/^export \* from '(.*)'/gm)].map(
      ([, path]) => [resolve('src/bundles', path), bundle] as const,
    ),
  ),
)

// The paths of tsconfig.json lead to the sources of the other packages, so that they need no build of their own, and
// their enums are inlined. The output is CommonJS, which starts sooner than a module and can have a code cache.
export default defineConfig({
  entry: {
    gotc: 'src/gotc.ts',
    hooks: 'src/analyzers/hooks.ts',
    ...Object.fromEntries(BUNDLES.map((bundle) => [bundle, entryOf(bundle)])),
  },
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  target: 'node20',
  noExternal: [/./],
  clean: true,
  define: {
    GOTC_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
    GOTC_ERROR_MEANINGS: JSON.stringify(JSON.stringify(errorMeanings())),
    GOTC_ANALYZER_TABLE: JSON.stringify(analyzerTable()),
    GOTC_BUILD_ID: JSON.stringify(BUILD_ID_PLACEHOLDER),
  },
  esbuildPlugins: [
    {
      name: 'keep the bundles apart',
      setup(build): void {
        build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
          const home = kind === 'dynamic-import' ? homes.get(resolve(resolveDir, path)) : undefined
          return home && { path: specifierOf(home), external: true }
        })
      },
    },
    {
      name: 'lend the libraries to the rules of the build',
      setup(build): void {
        build.onResolve({ filter: /^@gotc\// }, ({ importer, path }) =>
          importer.startsWith(resolve('../build/src')) ? { path, namespace: 'lent' } : undefined,
        )
        build.onLoad({ filter: /./, namespace: 'lent' }, ({ path }) => ({ contents: borrowing(path) }))
      },
    },
    {
      name: 'keep the standard library apart',
      setup(build): void {
        build.onResolve({ filter: /^\.\/read-text$/ }, ({ importer }) =>
          /stdlib.src/.test(importer) ? { path: resolve('src/bundles/stdlib-texts.ts') } : undefined,
        )
      },
    },
  ],
  esbuildOptions(options): void {
    // Its main entry calls `require` in a way that cannot be bundled.
    options.alias = {
      'jsonc-parser': createRequire(resolve('../config/package.json')).resolve('jsonc-parser/lib/esm/main.js'),
    }
    // A script that `vm` compiled cannot use `import()`.
    options.supported = { 'dynamic-import': false }
  },
  async onSuccess(): Promise<void> {
    writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
    writeFileSync('dist/import.js', 'module.exports = (url) => import(url)\n')
    writeFileSync(`dist/${TEXTS_FILE}`, stdlibText)
    writeNotice()
    finishBundles()
    for (const bundle of BUNDLES) writeCodeCache(bundle, 'main')
    tuneForWorkers()
    for (const bundle of WORKER_BUNDLES) writeCodeCache(bundle, 'worker')
  },
})
