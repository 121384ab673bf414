/** Stands for a `vendor` element in the middle of a path, which `...` does not match. No path has this character. */
const VENDOR = '\0'

/** A pattern with `...` in it, for paths that are written with slashes. */
export class Wildcard {
  /** What comes before the first `...`. */
  private readonly literal: string
  private readonly expression: RegExp
  private readonly namesVendor: boolean

  constructor(pattern: string) {
    this.literal = pattern.slice(0, pattern.indexOf('...'))
    const marked = markVendor(pattern)
    this.namesVendor = marked.includes(VENDOR)
    const source = marked
      .split('...')
      .map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
      .join(`[^${VENDOR}]*`)
    // `a/...` matches `a` as well.
    const withoutTail = source.slice(0, -`/[^${VENDOR}]*`.length).replace(new RegExp(`${VENDOR}$`), 'vendor')
    this.expression = new RegExp(pattern.endsWith('/...') ? `^(?:${source}|${withoutTail})$` : `^${source}$`)
  }

  matches(path: string): boolean {
    return this.expression.test(markVendor(path))
  }

  /** Whether `path` or anything below it might match. */
  mayMatchBelow(path: string): boolean {
    if (!this.namesVendor && markVendor(path).includes(VENDOR)) return false
    return path === '' || path.startsWith(this.literal) || this.literal.startsWith(`${path}/`)
  }
}

function markVendor(path: string): string {
  return path.replace(/(?<=^|\/)vendor(?=\/)/g, VENDOR)
}
