/** How explanations write types, expressions and lists. */
import type { Expr } from '@gotc/syntax'
import { Context, type Func, type Package, Signature, Substitution, type Type, TypeName, TypeParam } from '@gotc/types'
import { type Message, message } from '../diagnostics/message'
import { wordFor } from '../diagnostics/report'
import { Checker } from '../state/checker'

/** A template tag that words its parts as the package's diagnostics do. */
export type Say = (texts: TemplateStringsArray, ...parts: (string | Message | Type | Expr)[]) => string

export function voiceOf(pkg: Package): Say {
  const checker = new Checker(pkg, { facts: false })
  return (texts, ...parts) => wordFor(checker, message(texts, ...parts))
}

/** A voice that adds primes to those of `typeParams` whose name is `taken`, or is that of an earlier one. */
export function withDistinctNames(say: Say, typeParams: readonly TypeParam[], taken: Iterable<string>): Say {
  const names = new Set(taken)
  const standIns = typeParams.map(({ object }) => {
    let { name } = object
    while (names.has(name)) name += "'"
    names.add(name)
    return name === object.name ? null : new TypeParam(new TypeName(name, null, object.package))
  })
  const renaming = new Substitution(typeParams, standIns, new Context())
  // The type parameters of a function that is passed are among the unknowns, so its signature is shown without their list.
  const shown = (type: Type): Type =>
    renaming.apply(type.kind === 'Signature' ? new Signature(type.params, type.results, type.variadic) : type)
  return (texts, ...parts) =>
    say(texts, ...parts.map((part) => (typeof part === 'object' && !('pos' in part) ? shown(part) : part)))
}

/** `Read(p []byte) (n int, err error)`. */
export function methodString(say: Say, { name, type }: Func): string {
  return name + say`${type}`.slice('func'.length)
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length <= 1 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`
}
