import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const packages = new URL('../../packages/', import.meta.url)
const libraries = readdirSync(packages)
  .map((folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, packages), 'utf8')))
  .filter(({ exports }) => exports?.['.'])

test.each(libraries)(
  '$name has types where TypeScript does not read `exports`',
  ({ exports, types, typesVersions }) => {
    const subpaths = Object.keys(exports).filter((subpath) => subpath !== '.' && exports[subpath].types)
    expect(types).toBe(exports['.'].types)
    expect(typesVersions?.['*'] ?? {}).toEqual(
      Object.fromEntries(subpaths.map((subpath) => [subpath.slice('./'.length), [exports[subpath].types]])),
    )
    expect(exports['./package.json']).toBe('./package.json')
  },
)
