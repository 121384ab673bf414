import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A module that users may import, whose source is `packages/FOLDER/src/NAME.ts`. */
export interface EntryPoint {
  folder: string
  name: string
}

/** What the manifests of the published packages export, but for the `/internal` modules, which are not API. */
export function publicEntryPoints(root: string): EntryPoint[] {
  return readdirSync(join(root, 'packages')).flatMap((folder) => {
    const path = join(root, 'packages', folder, 'package.json')
    if (!existsSync(path)) return []
    const manifest = JSON.parse(readFileSync(path, 'utf8'))
    if (manifest.private) return []
    return Object.keys(manifest.exports ?? {})
      .filter((subpath) => subpath !== './internal' && !subpath.endsWith('.json'))
      .map((subpath) => ({ folder, name: subpath === '.' ? 'index' : subpath.slice('./'.length) }))
  })
}
