// The compiler's half of `//go:embed`: which variables it may fill.
import { type File, minorVersionOf, NO_POS, Token, type ValueSpec } from '@gotc/syntax'
import {
  BasicInfo,
  BasicKind,
  isBasic,
  isBasicKind,
  isUnknown,
  isValid,
  relativeTo,
  type Type,
  typeString,
  unalias,
} from '@gotc/types'
import { type Directive, lastAtOrBefore, spotOfDirective } from '../directives/find'
import { importOf } from '../support/imports'
import { type Fault, type Spot, spotOf } from '../support/refusal'
import type { Subject } from '../support/subject'
import { argumentsOf } from './arguments'

/** Patterns that must match files. */
export interface EmbedClaim {
  readonly patterns: readonly { readonly pattern: string; readonly spot: Spot }[]
  /** Set if they are those of a variable that holds only one file. */
  readonly single?: { readonly type: string; readonly spot: Spot }
}

const EMBEDS_SINCE = 16

export function judgeEmbeds(subject: Subject, directives: readonly Directive[]): EmbedClaim[] {
  const claims: EmbedClaim[] = []
  const byVariable = new Map<ValueSpec, Directive[]>()
  for (const directive of directives) {
    if (!/^go:embed(?:[ \t]|$)/.test(directive.text)) continue
    // With a tab after it, the go command still looks for the files, but the compiler sees no directive.
    const spec = directive.verb === 'go:embed' && directive.standsAlone ? judgeDirective(subject, directive) : undefined
    if (!spec) claims.push({ patterns: patternsOf(directive) })
    else if (!byVariable.get(spec)?.push(directive)) byVariable.set(spec, [directive])
  }
  for (const [spec, own] of byVariable)
    claims.push({ patterns: own.flatMap(patternsOf), single: judgeVariable(subject, spec, own[0]) })
  return claims
}

/** The go command reads them only in a file that imports `embed`. */
function patternsOf(directive: Directive): EmbedClaim['patterns'] {
  const { file } = directive
  const found = importOf(file, 'embed') ? argumentsOf(directive) : []
  return typeof found === 'string' ? [] : found.map((it) => ({ pattern: it.pattern, spot: spotOf(file, it) }))
}

/** Gives the declaration that a sound directive applies to. */
function judgeDirective(subject: Subject, directive: Directive): ValueSpec | undefined {
  const found = argumentsOf(directive)
  const spot = spotOfDirective(directive)
  const spec = variableOf(directive)
  if (typeof found === 'string') {
    subject.refuse(spot, 'MalformedDirective', `invalid quoted string in //go:embed: ${found}`)
  } else if (found.length === 0) {
    subject.refuse(spot, 'MalformedDirective', 'usage: //go:embed pattern...')
  } else if (spec === 'local') {
    subject.refuse(spot, 'MisplacedEmbed', 'go:embed cannot apply to var inside func')
  } else if (spec === undefined) {
    subject.refuse(spot, 'MisplacedEmbed', 'misplaced go:embed directive')
  } else {
    return spec
  }
  return undefined
}

function variableOf({ file, next }: Directive): ValueSpec | 'local' | undefined {
  const decl = next < 0 ? undefined : lastAtOrBefore(file.decls, next)
  if (decl?.kind === 'GenDecl' && decl.tok === Token.Var) {
    const spec = decl.pos === next && decl.lparen === NO_POS ? decl.specs[0] : lastAtOrBefore(decl.specs, next)
    if (spec?.kind === 'ValueSpec' && (spec.pos === next || decl.pos === next)) return spec
  }
  const isLocal = decl && decl.pos < next && /^var\s/.test(file.text.slice(next, next + 'var '.length))
  return isLocal ? 'local' : undefined
}

function judgeVariable(subject: Subject, spec: ValueSpec, first: Directive): EmbedClaim['single'] {
  const { file } = first
  const fault = declarationFault(subject, file, spec)
  if (fault) subject.refuse(spotOfDirective(first), ...fault)
  const type = fault ? undefined : typeOf(subject, file, spec)
  if (!type || !isKnown(type) || isFileSystem(type)) return undefined
  const single = { type: typeString(type, relativeTo(subject.pkg)), spot: spotOf(file, spec.names[0]) }
  const { underlying } = type
  const holdsBytes =
    underlying.kind === 'Slice' && (isBasicKind(underlying.element, BasicKind.Uint8) || !isKnown(underlying.element))
  if (holdsBytes || isBasic(type, BasicInfo.String)) return single
  subject.refuse(single.spot, 'InvalidEmbedType', `go:embed cannot apply to var of type ${single.type}`)
  return undefined
}

function declarationFault({ node: { goVersion = '' } }: Subject, file: File, spec: ValueSpec): Fault | undefined {
  if (!importOf(file, 'embed'))
    return ['EmbedWithoutImport', 'go:embed requires import "embed" (or import _ "embed", if package is not used)']
  if (spec.names.length > 1) return ['MisplacedEmbed', 'go:embed cannot apply to multiple vars']
  if (spec.values.length > 0) return ['MisplacedEmbed', 'go:embed cannot apply to var with initializer']
  if ((minorVersionOf(goVersion) ?? EMBEDS_SINCE) >= EMBEDS_SINCE) return undefined
  return ['EmbedTooNew', `go:embed requires go1.${EMBEDS_SINCE} or later (-lang was set to ${goVersion}; check go.mod)`]
}

function typeOf(subject: Subject, file: File, { names: [name] }: ValueSpec): Type | undefined {
  if (name.name !== '_') return subject.pkg.scope.lookup(name.name)?.type
  const objects = [...(subject.facts()?.info.defs.values() ?? [])]
  const isBlankHere = ({ pos, file: source }: (typeof objects)[number]): boolean =>
    pos === name.pos && source?.position(pos, { adjusted: false }).file === file.fileName
  return objects.find(isBlankHere)?.type
}

function isKnown(type: Type): boolean {
  return isValid(type.underlying) && !isUnknown(type)
}

function isFileSystem(type: Type): boolean {
  const actual = unalias(type)
  return actual.kind === 'Named' && actual.object.name === 'FS' && actual.object.package?.path === 'embed'
}
