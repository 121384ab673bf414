import type { Archive, Variant } from '../../stdlib/src/archive'
import { archive } from '../../stdlib/src/archive.generated'

export interface SplitArchive {
  /** The content of the file that `src/stdlib-texts.ts` reads. */
  readonly texts: Buffer
  /** The source of a module in `src/` that stands in for `archive.generated.ts`. */
  readonly module: string
}

export function splitArchive(): SplitArchive {
  const { packages, omitted, ...rest } = archive
  const texts: Buffer[] = []
  let size = 0
  const moveOut = ([platforms, text]: Variant): string => {
    const bytes = Buffer.from(text)
    texts.push(bytes)
    size += bytes.length
    return `variantInFile(${platforms}, ${size - bytes.length}, ${bytes.length})`
  }
  const tableOf = (table: Archive['packages']): string => {
    const entries = Object.entries(table).map(([path, variants]) => `'${path}': [${variants.map(moveOut)}]`)
    return `{${entries}}`
  }
  const module = `import { variantInFile } from './stdlib-texts'
    export const archive = { ...${JSON.stringify(rest)}, packages: ${tableOf(packages)}, omitted: ${tableOf(omitted)} }`
  return { texts: Buffer.concat(texts), module }
}
