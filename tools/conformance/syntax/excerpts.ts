import { readFileSync } from 'node:fs'
import { type ParseOptions, parseFile } from '@gotc/syntax'

/** The ways to parse, by the names that dump.go has for them. */
export const MODES: Readonly<Record<string, ParseOptions>> = {
  plain: { comments: false },
  comments: {},
  allErrors: { allErrors: true },
  importsOnly: { importsOnly: true },
}

export interface Source {
  readonly name: string
  readonly mode: string
  readonly bytes: Buffer
}

const TOKEN = /\/\/.*|"(?:\\.|[^"\n])*"|\w+|\.\.\.|[-+*/%&|^<>=!:]+|\n|[^\s]/gu
const GRAMMAR = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var + - * / & | ^ << &^ += && || <- ++ == < = ! := ... ~ ( ) [ ] { } ,
  . ; : ( ) [ ] { } , . ; x _ T 1 "s" [] () {} .(type) [P] *T x.y`.split(/\s+/)
const LEXICAL = [
  ...['\n', '\n', '\n\n', '\r\n', '\r', '// c\n', '/* c */', '/* c\n*/', '/*', '*\r/', '`', '`a\r\nb`', '"', "'", '\\'],
  ...['#', '\0', '\ufeff', '\u00a0', '“', 'é', '世', '𝒳', '٣', '\ufffd', '\ud800', '\f', '\n<<<<<<< HEAD\n'],
  ...['\n//line b.go:7\n', '\n//line /c/../d.go:7:3\n', '/*line :9:4*/', '/*line ../e:2*/', '/*line :5*/'],
  ...['\n//line f:0\n', '\n//line f:1:0\n', '/*line f:x*/', '/*line f:0:1*/', '/*line 3:4*/', '\n//line g:3\r\n'],
]
const BUILD_WORDS = 'go1.21 go1.9 go1 go1.x linux ! ! && && || || ( ) &'.split(' ')
const MAX_EXCERPT = 400

/** Yields single declarations from the files, each with one to three tokens deleted, replaced, added or cut off. */
export function* damagedExcerpts(paths: string[], count: number, seed: number): Generator<Source> {
  if (paths.length === 0) return
  let state = seed
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = <Item>(list: ArrayLike<Item>): Item => list[below(list.length)]
  const repeat = (choices: ArrayLike<string>, most: number): string[] =>
    Array.from({ length: 1 + below(most) }, () => pick(choices))
  const fragment = (): string => {
    const choice = below(20)
    if (choice === 0) return ` ${pick(['0', '0x', '0b', '0o', '1', '.'])}${repeat('01789_.eEpPxaf+i', 5).join('')}`
    if (choice === 1) return `${pick('"\'')}${repeat('\\\\\\xuU0378dDnq\'"é', 8).join('')}${pick('"\'')}`
    return choice < 6 ? pick(LEXICAL) : ` ${pick(GRAMMAR)} `
  }
  const mutate = (text: string): string => {
    const { index, 0: token } = pick([...text.matchAll(TOKEN)]) ?? { index: 0, 0: '' }
    const [before, after] = [text.slice(0, index), text.slice(index + token.length)]
    const choice = below(16)
    if (choice === 0) return before
    return before + (choice < 5 ? '' : choice < 10 ? fragment() : fragment() + token) + after
  }

  for (let made = 0; made < count; ) {
    const file = parseFile('', readFileSync(pick(paths)))
    const excerpts = file.decls.map((decl) =>
      file.text.slice(((decl.kind !== 'BadDecl' && decl.doc) || decl).pos, decl.end),
    )
    const short = excerpts.filter((excerpt) => excerpt.length <= MAX_EXCERPT)
    for (let round = 0; round < Math.min(short.length * 4, 60) && made < count; round++, made++) {
      let body = `${pick(short)}\n`
      for (let edits = 1 + below(3); edits > 0; edits--) body = mutate(body)
      const build = below(10) === 0 ? `//go:build ${repeat(BUILD_WORDS, 5).join(' ')}\n` : ''
      const text = build + (below(30) === 0 ? mutate('package p\n') : 'package p\n') + body
      // A lone surrogate becomes an invalid byte.
      const pieces = text.split(/\ud800/u).flatMap((piece) => [Buffer.of(0xe9), Buffer.from(piece)])
      yield {
        name: JSON.stringify(text),
        mode: below(2) ? 'allErrors' : pick(Object.keys(MODES)),
        bytes: Buffer.concat(pieces.slice(1)),
      }
    }
  }
}
