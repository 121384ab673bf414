/** Go programs to start from: the project's test data, and small random ones whose declarations refer to each other. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Random } from './random'

const TESTDATA = fileURLToPath(new URL('../../testdata', import.meta.url))

export function goFilesUnder(directory: string): string[] {
  const names = readdirSync(directory, { recursive: true, withFileTypes: true })
  return names
    .filter((entry) => entry.isFile() && entry.name.endsWith('.go'))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
}

export function samplePrograms(directories: readonly string[]): string[] {
  const texts = [TESTDATA, ...directories].flatMap(goFilesUnder).map((path) => readFileSync(path, 'utf8'))
  return texts.filter((text) => text.length < 12_000)
}

const choices = (text: string): string[] => text.trim().split(/\s*¦\s*/)

/** `$X` stands for one of the choices of X; near the depth limit, for one of those of X0. */
const GRAMMAR: Record<string, string[]> = {
  N: choices('A ¦ B ¦ A ¦ B ¦ G[$T] ¦ H[$T] ¦ G[P] ¦ H[P] ¦ P ¦ int'),
  N0: choices('A ¦ B ¦ P ¦ int ¦ G[P] ¦ H[int]'),
  T: choices(`$N ¦ $N ¦ $N ¦ $N ¦ *$T ¦ []$T ¦ [1]$T ¦ [$K]$T ¦ struct{f $T} ¦ struct{$N} ¦ struct{*$N; g $T} ¦ func($T) $T
    ¦ map[$T]$T ¦ chan $T ¦ interface{$T} ¦ interface{m() $T} ¦ interface{$N; m()} ¦ interface{$T | ~$T}`),
  T0: choices('$N'),
  C: choices('any ¦ any ¦ any ¦ comparable ¦ $T ¦ ~$T | $T ¦ interface{m() $N}'),
  K: choices('c ¦ 2 ¦ len($E) ¦ unsafe.Sizeof($E) ¦ unsafe.Alignof($E) ¦ unsafe.Offsetof($E.f) ¦ 1 << $K'),
  K0: choices('c ¦ 1'),
  E: choices(`x ¦ y ¦ $K ¦ $N{} ¦ $N{$E} ¦ *new($T) ¦ *new($N) ¦ ($T)($E) ¦ &$E ¦ *$E ¦ $E.f ¦ $E.m ¦ $E.m() ¦ $N.m ¦ $E[$E]
    ¦ f($E) ¦ f[$T] ¦ f(f) ¦ g($E, $E) ¦ $E == $E ¦ $E + $E ¦ <-$E ¦ any($E).($T) ¦ append($E, $E) ¦ make($T) ¦ func() { $S }`),
  E0: choices('x ¦ y ¦ c ¦ f ¦ nil ¦ 1'),
  S: choices(`_ = $E ¦ var _ $T = $E ¦ x = $E ¦ for range $E {} ¦ switch any(x).(type) { case $T, $T: } ¦ type A $T; $S
    ¦ type G[P $C] $T; $S ¦ y := $E; $S ¦ return $E`),
  S0: choices('_ = $E'),
}

/** For each name, the ways to declare it; the first is harmless. */
const DECLARATIONS = [
  'type A int ¦ type A $T ¦ type A $T ¦ type A = $T',
  'type B struct{f int} ¦ type B $T ¦ type B = $T',
  'type G[P any] []P ¦ type G[P $C] $T ¦ type G[P $C] $T ¦ type G[P $C] = $T',
  'type H[P any] struct{f P} ¦ type H[P $C] $T ¦ type H[P $C] = $T',
  'type P int',
  'const c = 1 ¦ const c = $K ¦ const c $N = $K',
  'var x A ¦ var x $T ¦ var x = $E ¦ var x $T = $E',
  'var y G[A] ¦ var y = $E ¦ var y, _ = $E',
  'func f[P any](P) P ¦ func f[P $C](x $T) $T { $S } ¦ func f[P $C](x P) { $S }',
  'func g[P any](P, P) {} ¦ func g[P $C, A $C](x $T, y ...$T) { $S }',
  'func (A) m() {} ¦ func (x A) m() $T { $S } ¦ func (x *B) m[P $C]($T) { $S }',
  'func (G[P]) m() {} ¦ func (x G[P]) m() $T { $S } ¦ func (x *H[P]) m() $T { $S }',
].map(choices)

export function tangledProgram(random: Random): string {
  const expand = (text: string, depth: number): string =>
    text.replace(/\$([A-Z])/g, (_, name: string) =>
      expand(random.pick((depth <= 0 && GRAMMAR[`${name}0`]) || GRAMMAR[name]), depth - 1),
    )
  const calm = 1 + random.below(4)
  const lines: string[] = []
  for (const ways of DECLARATIONS) {
    const line = expand(random.oneIn(calm) ? random.pick(ways) : ways[0], 1 + random.below(3))
    lines.splice(random.below(lines.length + 1), 0, line)
  }
  return `package p\nimport "unsafe"\nvar _ unsafe.Pointer\n${lines.join('\n')}\n`
}
