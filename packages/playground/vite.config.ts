import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { shortMembers } from './tools/short-members.ts'
import { STDLIB_CHUNK, sizeBudgets } from './tools/size-budgets.ts'
import { slimProtocol } from './tools/slim-protocol.ts'
import { unusedParts } from './tools/unused-parts.ts'

const packages = fileURLToPath(new URL('..', import.meta.url))

/** What is generated from Go's library: its declarations, and the release that added each. */
const STDLIB_DATA = /(stdlib[\\/]src|stdversion)[\\/]\w+\.generated/

export default defineConfig(({ command }) => ({
  // Relative addresses let the built folder be served under any path.
  base: './',
  appType: 'mpa',
  // The page is bundled from the libraries' entry points as sources, so it needs no other build first.
  resolve: {
    alias: [
      { find: /^@gotc\/(\w+)$/, replacement: `${packages}$1/src/index.ts` },
      { find: /^@gotc\/(\w+)\/internal$/, replacement: `${packages}$1/src/internal.ts` },
    ],
  },
  // When the bundler strips the types itself, it writes the values of enums in place across modules.
  oxc: command === 'build' ? false : undefined,
  plugins: [sizeBudgets()],
  build: {
    target: 'es2023',
    license: { fileName: 'licenses.txt' },
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
  worker: {
    format: 'es',
    plugins: () => [slimProtocol(), unusedParts(), shortMembers()],
    rolldownOptions: {
      output: {
        // The standard library's data carries Go's licence in a comment.
        comments: { legal: true, annotation: false, jsdoc: false },
        codeSplitting: { groups: [{ name: STDLIB_CHUNK, test: STDLIB_DATA }] },
      },
    },
  },
}))
