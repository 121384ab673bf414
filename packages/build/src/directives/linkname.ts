import { minorVersionOf } from '@gotc/syntax'
import { importOf } from '../support/imports'
import type { Fault } from '../support/refusal'
import type { Subject } from '../support/subject'
import { type Directive, isCalled, spotOfDirective } from './find'

/** The sound `//go:linkname` directives of a package, by the name of their function or variable. */
export type Linknames = ReadonlyMap<string, Directive>

/** Before this release, a directive for a name that is not declared did nothing. */
const NEEDS_DECLARATION_SINCE = 18

export function judgeLinknames(subject: Subject, directives: readonly Directive[]): Linknames {
  const linknames = new Map<string, Directive>()
  for (const directive of directives) {
    if (!isCalled(directive, 'go:linkname') && !isCalled(directive, 'go:linknamestd')) continue
    const fault = faultOf(directive, subject, linknames)
    if (fault) subject.refuse(spotOfDirective(directive), ...fault)
    else linknames.set(directive.words[0], directive)
  }
  return linknames
}

/** The symbol that a directive names, unless it only opens its declaration to others. */
export function targetOf({ words }: Directive): string | undefined {
  return words.at(1)
}

function faultOf(directive: Directive, { pkg, node }: Subject, earlier: Linknames): Fault | undefined {
  const { verb, words, file } = directive
  if (words.length < 1 || words.length > 2) return ['MalformedDirective', `usage: //${verb} localname [linkname]`]
  // The code that cgo makes of a file imports it.
  if (!importOf(file, 'unsafe') && !importOf(file, 'C'))
    return ['LinknameWithoutUnsafe', `//${verb} only allowed in Go files that import "unsafe"`]
  const target = targetOf(directive)
  if (target?.includes('[') && target.includes(']'))
    return ['InvalidLinkname', `//${verb} reference of an instantiation is not allowed`]
  const kind = pkg.scope.lookup(words[0])?.kind
  if (kind === 'Func' || kind === 'Var')
    return earlier.has(words[0]) ? ['InvalidLinkname', `duplicate //${verb} for ${words[0]}`] : undefined
  // What cgo declares cannot be seen here.
  const isForgiven =
    /^_C|^_cgo/.test(words[0]) || (minorVersionOf(node.goVersion ?? '') ?? Infinity) < NEEDS_DECLARATION_SINCE
  return isForgiven ? undefined : ['InvalidLinkname', `//${verb} must refer to declared function or variable`]
}
