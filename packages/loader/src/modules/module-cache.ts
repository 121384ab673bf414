import type { FileReader } from '../files/file-reader'
import { moduleKey, parseRequirements, type Requirements } from './mod-file'
import { type Source, sourceKey } from './replacements'

/** The files of dependencies: in Go's module cache, or in a directory that replaces a module. */
export class ModuleCache {
  private readonly reader: FileReader
  private readonly root: string | undefined
  private readonly requirements = new Map<string, Requirements | undefined>()

  constructor(reader: FileReader, root: string | undefined) {
    this.reader = reader
    this.root = root
  }

  /** The root directory of a module, if it is there. Only a downloaded module may lack a go.mod. */
  dirOf(source: Source): string | undefined {
    if (typeof source === 'string') return this.requirementsOf(source) && source
    const dir = this.inCache(moduleKey(source))
    return dir !== undefined && this.reader.kindOf(dir) === 'directory' ? dir : undefined
  }

  /** What the go.mod of a module says, if it is there. */
  requirementsOf(source: Source): Requirements | undefined {
    const key = sourceKey(source)
    if (!this.requirements.has(key)) this.requirements.set(key, this.readRequirements(source))
    return this.requirements.get(key)
  }

  /** Why `dirOf` has nothing for the source of the module `path`. */
  explainAbsence(path: string, source: Source): string {
    if (typeof source !== 'string') {
      return `module ${moduleKey(source)} is not in the module cache; to download it: go mod download ${path}`
    }
    const defect = this.reader.kindOf(source) === 'directory' ? 'has no go.mod' : 'does not exist'
    return `replacement directory ${source} of module ${path} ${defect}`
  }

  /** The cache holds the go.mod of many a version whose files it never needed. */
  private readRequirements(source: Source): Requirements | undefined {
    const candidates =
      typeof source === 'string'
        ? [this.reader.paths.join(source, 'go.mod')]
        : [`cache/download/${source.path}/@v/${source.version}.mod`, `${moduleKey(source)}/go.mod`].map((file) =>
            this.inCache(file),
          )
    for (const file of candidates) {
      const text = file && this.reader.text(file)
      if (file && text !== undefined) return parseRequirements(file, text)
    }
    return undefined
  }

  /** The cache spells `A` as `!a`, for file systems that cannot tell it from `a`. */
  private inCache(relative: string): string | undefined {
    const escaped = relative.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)
    return this.root && this.reader.paths.join(this.root, escaped)
  }
}
