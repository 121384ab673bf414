import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { defineConfig } from 'tsup'
import { bundlePath, codeCachePath, compileBundle } from './src/bundle'

const BUILD_ID_PLACEHOLDER = '<build id>'

/** Names the build by its own text, so that no build trusts the cache entries of another. */
function stampBuildId(): void {
  const text = readFileSync(bundlePath('dist'), 'utf8')
  const id = createHash('sha256').update(text).digest('hex')
  writeFileSync(bundlePath('dist'), text.replaceAll(BUILD_ID_PLACEHOLDER, id))
}

/** V8 caches only the functions that it has compiled, so have it compile them all. */
function writeCodeCache(): void {
  setFlagsFromString('--no-lazy')
  const script = compileBundle('dist', undefined)
  setFlagsFromString('--lazy')
  writeFileSync(codeCachePath('dist'), script.createCachedData())
}

// The paths of tsconfig.json lead to the sources of the other packages, so that they need no build of their own, and
// their enums are inlined. The output is CommonJS, which starts sooner than a module and can have a code cache.
export default defineConfig({
  entry: { gotc: 'src/gotc.ts', bundle: 'src/main.ts' },
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  target: 'node20',
  noExternal: [/./],
  clean: true,
  define: {
    GOTC_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
    GOTC_BUILD_ID: JSON.stringify(BUILD_ID_PLACEHOLDER),
  },
  esbuildOptions(options): void {
    // A script that `vm` compiled cannot use `import()`.
    options.supported = { 'dynamic-import': false }
  },
  async onSuccess(): Promise<void> {
    writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
    stampBuildId()
    writeCodeCache()
  },
})
