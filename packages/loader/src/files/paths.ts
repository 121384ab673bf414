import type { PathStyle } from './file-system'

const WINDOWS_ROOT = /^(?:[A-Za-z]:[\\/]|[\\/]{2}[^\\/]+[\\/][^\\/]+[\\/]?)/

/** Path arithmetic in one style, whatever the machine's own. All but `resolve` and `isAbsolute` take clean paths. */
export class Paths {
  readonly windows: boolean
  private readonly separator: string

  constructor(style: PathStyle) {
    this.windows = style === 'windows'
    this.separator = this.windows ? '\\' : '/'
  }

  isAbsolute(path: string): boolean {
    return this.rootOf(path) !== ''
  }

  /** The clean absolute form of `path`, which may be relative to `base`. */
  resolve(base: string, path: string): string {
    let full = path
    if (!this.isAbsolute(path)) {
      const startsAtDrive = this.windows && /^[\\/]/.test(path)
      full = `${startsAtDrive ? this.rootOf(base) : base}/${path}`
    }
    const root = this.rootOf(full)
    const elements: string[] = []
    for (const element of this.toSlashes(full.slice(root.length)).split('/')) {
      if (element === '..') elements.pop()
      else if (element !== '' && element !== '.') elements.push(element)
    }
    return (this.windows ? cleanWindowsRoot(root) : '/') + elements.join(this.separator)
  }

  /** Appends a relative path that is written with slashes and has no `.` or `..` in it. */
  join(dir: string, relative: string): string {
    if (relative === '') return dir
    const tail = this.windows ? relative.replaceAll('/', '\\') : relative
    return dir.endsWith(this.separator) ? dir + tail : dir + this.separator + tail
  }

  /** The directory that holds `path`. A root is its own parent. */
  parent(path: string): string {
    return path.slice(0, Math.max(path.lastIndexOf(this.separator), this.rootOf(path).length))
  }

  baseName(path: string): string {
    return path.slice(path.lastIndexOf(this.separator) + 1)
  }

  /** The way down from `dir` to `path`, with slashes: `''` if they are the same, `undefined` if there is none. */
  within(dir: string, path: string): string | undefined {
    if (this.key(dir) === this.key(path)) return ''
    const prefix = dir.endsWith(this.separator) ? dir : dir + this.separator
    if (this.key(path.slice(0, prefix.length)) !== this.key(prefix)) return undefined
    return this.toSlashes(path.slice(prefix.length))
  }

  /** The same string for all spellings of one clean path. */
  key(path: string): string {
    return this.windows ? path.toLowerCase() : path
  }

  toSlashes(path: string): string {
    return this.windows ? path.replaceAll('\\', '/') : path
  }

  private rootOf(path: string): string {
    if (this.windows) return WINDOWS_ROOT.exec(path)?.[0] ?? ''
    return path.startsWith('/') ? '/' : ''
  }
}

function cleanWindowsRoot(root: string): string {
  const cleaned = root.replaceAll('/', '\\')
  return cleaned.endsWith('\\') ? cleaned : `${cleaned}\\`
}
