// The go command's half of `//go:embed`: which files a pattern stands for.
import type { DirectoryEntry } from '@gotc/loader'
import { type FileReader, isHidden, isReservedOnWindows } from '@gotc/loader/internal'
import type { Fault } from '../support/refusal'
import { type Glob, matches, parseGlob } from './glob'

/** The files, by their way from the package's folder, or why there are none. */
export type Resolution = { readonly files: readonly string[] } | { readonly fault: Fault }

/** An entry, and the folders on the way to it. */
interface Found extends DirectoryEntry {
  readonly path: string
  readonly parent: Found | undefined
}

const VERSION_CONTROL = new Set(['.bzr', '.git', '.hg', '.svn'])

/** The characters that every system allows in a name, and so those that a module's zip file may hold. */
const PORTABLE_NAME = /^[\p{L}0-9 !#$%&()+,\-.=@[\]^_{}~]+$/u

export class EmbedResolver {
  /** Whether each folder is the root of another module. */
  private readonly modules = new Map<string, boolean>()

  constructor(
    private readonly reader: FileReader,
    private readonly dir: string,
    /** Whether a link to a file may be named: `GODEBUG=embedfollowsymlinks=1`. */
    private readonly followsLinks: boolean,
  ) {}

  resolve(pattern: string): Resolution {
    const takesHidden = pattern.startsWith('all:')
    const globs = parseElements(pattern.slice(takesHidden ? 'all:'.length : 0))
    if (!globs) return { fault: ['InvalidEmbedPattern', 'invalid pattern syntax'] }
    const files: string[] = []
    for (const found of this.search(globs)) {
      const fault =
        this.faultOfMatch(found) ?? (found.kind === 'directory' ? this.addTree(found, takesHidden, files) : undefined)
      if (fault) return { fault }
      if (found.kind !== 'directory') files.push(found.path)
    }
    return files.length > 0 ? { files } : { fault: ['EmbedNoMatch', 'no matching files found'] }
  }

  private search(globs: readonly Glob[]): Found[] {
    let level: (Found | undefined)[] = [undefined]
    let found: Found[] = []
    for (const glob of globs) {
      found = level.flatMap((parent) => this.entriesOf(parent).filter(({ name }) => matches(glob, name)))
      // Links can lead round in circles, and each turn multiplies the matches. Any match through one is refused, so
      // one link is enough to follow.
      const link = found.find((it) => isThroughLink(it) && this.leadsTo(it) === 'directory')
      level = found.filter((it) => it === link || (it.kind === 'directory' && !isThroughLink(it)))
      if (found.length === 0) break
    }
    return found
  }

  private faultOfMatch(found: Found): Fault | undefined {
    const refuse = (why: string): Fault => [
      'UnembeddableFile',
      `cannot embed ${found.kind === 'directory' ? 'directory' : 'file'} ${found.path}: ${why}`,
    ]
    for (let step: Found | undefined = found; step; step = step.parent) {
      if (step.kind === 'directory' && this.isModule(step)) return refuse('in different module')
      if (step !== found && step.kind !== 'directory') return refuse(`in non-directory ${step.path}`)
      if (isBadName(step.name))
        return refuse(`${step === found ? 'invalid name' : 'in invalid directory'} ${step.name}`)
    }
    const isIrregular = found.kind === 'symlink' && !(this.followsLinks && this.leadsTo(found) === 'file')
    return isIrregular ? ['UnembeddableFile', `cannot embed irregular file ${found.path}`] : undefined
  }

  /** Within a folder, most of what may not be named is passed over in silence. */
  private addTree(root: Found, takesHidden: boolean, files: string[]): Fault | undefined {
    const before = files.length
    const folders = [root]
    for (const folder of folders) {
      for (const entry of this.entriesOf(folder)) {
        const { name, kind, path } = entry
        if (isBadName(name) && kind !== 'directory' && !isHidden(name))
          return ['UnembeddableFile', `cannot embed file ${path}: invalid name ${name}`]
        if (isBadName(name) || (isHidden(name) && !takesHidden)) continue
        if (kind === 'file') files.push(path)
        else if (kind === 'directory' && !this.isModule(entry)) folders.push(entry)
      }
    }
    return files.length > before
      ? undefined
      : ['EmbedNoMatch', `cannot embed directory ${root.path}: contains no embeddable files`]
  }

  private entriesOf(parent: Found | undefined): Found[] {
    const prefix = parent ? `${parent.path}/` : ''
    return this.reader
      .list(parent ? this.absolute(parent) : this.dir)
      .map(({ name, kind }) => ({ name, kind, path: prefix + name, parent }))
  }

  private isModule(folder: Found): boolean {
    const known =
      this.modules.get(folder.path) ?? this.reader.list(this.absolute(folder)).some(({ name }) => name === 'go.mod')
    this.modules.set(folder.path, known)
    return known
  }

  /** A link that cannot be followed leads nowhere. */
  private leadsTo(found: Found): 'file' | 'directory' | undefined {
    try {
      return this.reader.kindOf(this.absolute(found))
    } catch {
      return undefined
    }
  }

  private absolute({ path }: Found): string {
    return this.reader.paths.join(this.dir, path)
  }
}

function parseElements(pattern: string): Glob[] | undefined {
  const elements = pattern.split('/')
  // A lone surrogate stands for a byte that is not UTF-8.
  if (/\p{Cs}/u.test(pattern) || elements.some((element) => /^\.{0,2}$/.test(element))) return undefined
  const globs = elements.map(parseGlob)
  return globs.every((glob) => glob !== undefined) ? globs : undefined
}

function isThroughLink(found: Found): boolean {
  let step: Found | undefined = found
  while (step && step.kind !== 'symlink') step = step.parent
  return step !== undefined
}

function isBadName(name: string): boolean {
  return VERSION_CONTROL.has(name) || !PORTABLE_NAME.test(name) || name.endsWith('.') || isReservedOnWindows(name)
}
