import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

// Tests import packages by name and get their sources, so a library's tests need no build.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^@gotc\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@gotc\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'libraries',
          include: ['packages/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
          exclude: ['packages/cli/**', '**/node_modules/**'],
        },
      },
      // The command is built only when one of its tests is to run.
      {
        extends: true,
        test: {
          name: 'cli',
          include: ['packages/cli/test/**/*.test.ts'],
          globalSetup: 'packages/cli/test/support/build.ts',
        },
      },
    ],
  },
})
