// The server lists its features, and vet its analyzers, one to a line, so a bundler keeps them all. This plugin takes
// off those lists what the page has no use for, and empties the functions that it never reaches.
import type { Plugin } from 'vite'

const UNUSED: Readonly<Record<string, readonly string[]>> = {
  // The page has neither assembly nor cgo.
  'vet/src/all.ts': ['asmdecl', 'cgocall', 'framepointer'],
  // Its editor never asks for these.
  'lsp/src/features/all.ts': [
    'callHierarchy',
    'foldingRanges',
    'highlights',
    'inlayHints',
    'selectionRanges',
    'semanticTokens',
    'symbols',
    'typeNavigation',
  ],
}

/** Only a server with `buildRules` or `parseConfig` calls these. */
const UNREACHED = /^export function (buildPass|buildReport|withAnalysis|fromBuild|inventoryOf|findConfig)\(.*?^}$/gms

export function unusedParts(): Plugin {
  return {
    name: 'unused-parts',
    enforce: 'pre',
    transform(code, id): string | undefined {
      if (/\/(project|config)\/src\//.test(id)) return code.replace(UNREACHED, 'export function $1(): void {}')
      // Only a gotc.json excludes paths.
      if (id.endsWith('/loader/src/exclusion.ts')) return 'export const excluder = () => () => false'
      const list = Object.keys(UNUSED).find((path) => id.endsWith(`/${path}`))
      return list && code.replace(new RegExp(String.raw`^.*\b(${UNUSED[list].join('|')})\b.*`, 'gm'), '')
    },
  }
}
