import type { Options } from 'tsup'

/** How every library is built: one ES module for each entry point, with its declarations. Entry points share their code. */
export function library(entry: string[] = ['src/index.ts']): Options {
  return {
    entry,
    format: 'esm',
    target: 'es2023',
    platform: 'neutral',
    splitting: true,
    clean: true,
    // tsup's declaration step sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  }
}
