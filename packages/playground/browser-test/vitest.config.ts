import { defineConfig } from 'vitest/config'

// These tests are apart from the others because they need Chromium.
export default defineConfig({
  test: {
    include: ['browser-test/*.test.ts'],
    testTimeout: 90_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
