// What the linker knows of the standard library: which packages import which, and the symbols that other code may not
// name in `//go:linkname`. On a platform that the table does not have, it is taken to know nothing.
import type { Build } from '@gotc/loader'
import { PLATFORMS, STANDARD_PACKAGES } from './standard-symbols.generated'

export class StandardSymbols {
  private readonly platform: number

  constructor({ goos, goarch }: Build) {
    const index = PLATFORMS.indexOf(`${goos}/${goarch}`)
    this.platform = index < 0 ? 0 : 1 << index
  }

  importsOf(path: string): string[] {
    return this.wordsOf(path).flatMap((word) => (word.startsWith('"') ? word.slice(1) : []))
  }

  /** If a symbol is closed: its package and, if it is a variable, its size. */
  closed(symbol: string): { readonly path: string; readonly size: number | undefined } | undefined {
    const dot = symbol.indexOf('.', symbol.lastIndexOf('/'))
    const [path, name] = [symbol.slice(0, dot), symbol.slice(dot + 1)]
    for (const word of this.wordsOf(path)) {
      const [declared, size] = word.split('=')
      if (declared === name) return { path, size: size === undefined ? undefined : Number(size) }
    }
    return undefined
  }

  /** `"path` for an import, `name` for a function, `name=size` for a variable. */
  private wordsOf(path: string): string[] {
    return (STANDARD_PACKAGES.get(path) ?? []).flatMap(([platforms, text]) =>
      platforms & this.platform ? expand(text) : [],
    )
  }
}

/** The words are sorted, and each starts with a digit in base 36: how much it shares with the one before. */
function expand(text: string): string[] {
  let word = ''
  return text.split(' ').map((packed) => {
    word = word.slice(0, Number.parseInt(packed[0], 36)) + packed.slice(1)
    return word
  })
}
