import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { defineConfig } from 'tsup'
import { text as stdlibText } from '../stdlib/src/text.generated'
import { BUNDLES, type Bundle, bundlePath, codeCachePath, compileBundle, specifierOf } from './src/bundle'
import { TEXTS_FILE } from './src/stdlib-texts'

const BUILD_ID_PLACEHOLDER = '<build id>'

/** Gives the bundles the form that the launcher expects, and names the build by their text, for the keys of the cache. */
function finishBundles(): void {
  const texts = BUNDLES.map((bundle) => readFileSync(bundlePath('dist', bundle), 'utf8'))
  // The shell is loaded by every run. One stray import brings the whole front end into it.
  if (/^\/\/ \.\.\/(syntax\/src\/(scanner|parser)|checker)\//m.test(texts[0]))
    throw new Error('the shell must reach the checker through core.ts')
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
function writeCodeCache(bundle: Bundle): void {
  setFlagsFromString('--no-lazy')
  const script = compileBundle('dist', bundle, undefined)
  setFlagsFromString('--lazy')
  writeFileSync(codeCachePath('dist', bundle), script.createCachedData())
}

/** The bundle holds the work of others, whose licences ask to go with it. */
function writeNotice(): void {
  const licences = {
    'The data of the Go standard library': '../stdlib/NOTICE',
    commander: 'node_modules/commander/LICENSE',
    diff: 'node_modules/diff/LICENSE',
    'get-east-asian-width': 'node_modules/get-east-asian-width/license',
  }
  const sections = Object.entries(licences).map(([work, path]) => `# ${work}\n\n${readFileSync(path, 'utf8')}`)
  writeFileSync('dist/NOTICE', sections.join('\n'))
}

// The paths of tsconfig.json lead to the sources of the other packages, so that they need no build of their own, and
// their enums are inlined. The output is CommonJS, which starts sooner than a module and can have a code cache.
export default defineConfig({
  entry: {
    gotc: 'src/gotc.ts',
    shell: 'src/shell.ts',
    core: 'src/core.ts',
    formatter: 'src/commands/fmt/formatter.ts',
  },
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  target: 'node20',
  noExternal: [/./],
  clean: true,
  define: {
    GOTC_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
    GOTC_BUILD_ID: JSON.stringify(BUILD_ID_PLACEHOLDER),
  },
  esbuildPlugins: [
    {
      name: 'keep the bundles apart',
      setup(build): void {
        build.onResolve({ filter: /^[./]+\/(core|formatter)$/ }, ({ kind, path }) =>
          kind === 'dynamic-import' ? { path: specifierOf(basename(path)), external: true } : undefined,
        )
      },
    },
    {
      name: 'keep the standard library apart',
      setup(build): void {
        build.onResolve({ filter: /^\.\/read-text$/ }, ({ importer }) =>
          /stdlib.src/.test(importer) ? { path: resolve('src/stdlib-texts.ts') } : undefined,
        )
      },
    },
  ],
  esbuildOptions(options): void {
    // A script that `vm` compiled cannot use `import()`.
    options.supported = { 'dynamic-import': false }
  },
  async onSuccess(): Promise<void> {
    writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
    writeFileSync('dist/import.js', 'module.exports = (url) => import(url)\n')
    writeFileSync(`dist/${TEXTS_FILE}`, stdlibText)
    writeNotice()
    finishBundles()
    for (const bundle of BUNDLES) writeCodeCache(bundle)
  },
})
