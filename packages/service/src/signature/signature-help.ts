import type { Draft, QuestionOptions, Snapshot } from '@gotc/project'
import { type CallExpr, type Expr, NO_POS, type ScannedToken, type Span, Token, unparen } from '@gotc/syntax'
import { type GoObject, type Qualifier, type Signature, typeString, type Var } from '@gotc/types'
import { coreType } from '@gotc/typesets'
import { nodesAt } from '../focus/ancestors'
import { qualifierIn } from '../focus/draft'
import { declarationBefore } from '../mending/declaration'
import { draftAt } from '../mending/mend'
import { levelsAfter } from '../mending/nesting'
import { type Scan, scan } from '../mending/tokens'
import type { Point } from '../places'
import { docOf } from '../sources/draft-doc'
import { builtinParts, type Parts } from './builtins'

/** The function whose arguments are being written. */
export interface SignatureHelp {
  /** Such as `Repeat(s string, count int) string`. Type arguments are filled in once they can be inferred. */
  readonly label: string
  /** Where each parameter is in `label`. */
  readonly parameters: readonly Span[]
  /** The index of the parameter under the caret. There is none after too many arguments. */
  readonly active: number | undefined
  /** The doc comment, without its markers; empty if there is none. */
  readonly doc: string
}

const CLOSED_STRING = /^(?:"(?:\\.|[^"\\])*"|`[^`]*`)$/

/** Describes the innermost call whose parentheses the caret is in, which need not be closed. */
export async function signatureHelp(
  snapshot: Snapshot,
  { file, offset }: Point,
  options?: QuestionOptions,
): Promise<SignatureHelp | undefined> {
  const scanned = scan(snapshot.text(file) ?? '')
  const caret = betweenTokens(scanned, offset)
  const levels = levelsAfter(declarationBefore(scanned, caret).tokens.filter(({ pos }) => pos < caret))
  const open = levels.filter(({ opener }) => opener?.token === Token.LeftParen)
  const draft = open.length > 0 ? await draftAt(snapshot, file, scanned, caret, options) : undefined
  if (draft === undefined) return undefined

  for (const node of nodesAt(draft.file, caret - 1)) {
    // The body of a function literal may be long, and has calls of its own.
    if (node.kind === 'BlockStmt' && (node.rbrace === NO_POS || node.rbrace >= caret)) return undefined
    if (node.kind !== 'CallExpr') continue
    const level = open.find(({ opener }) => opener?.pos === node.lparen)
    const callee = draft.info.objectOf(nameIn(node.fun))
    const parts = level && partsOf(draft, node, callee)
    if (!parts) continue
    const last = parts.parameters.length - 1
    return {
      ...labelled(callee?.name ?? 'func', parts),
      active: level.commas <= last ? level.commas : parts.variadic ? last : undefined,
      doc: callee ? await docOf(snapshot, draft, callee, options) : '',
    }
  }
  return undefined
}

/** A caret moves back over what it leaves unfinished: a token, a comment, a string that is not closed, or a dot. */
function betweenTokens({ tokens, comments }: Scan, offset: number): number {
  const isOpen = ({ token, text }: ScannedToken): boolean =>
    token === Token.String ? !CLOSED_STRING.test(text) : token === Token.Comment || token === Token.Period
  for (const list of [tokens, comments]) {
    const last = list.findLast(({ pos }) => pos < offset)
    if (last && (offset < last.end || (offset === last.end && isOpen(last)))) return last.pos
  }
  return offset
}

/** What is called, without parentheses and type arguments. */
function nameIn(callee: Expr): Expr {
  const inner = unparen(callee)
  return inner.kind === 'IndexExpr' || inner.kind === 'IndexListExpr' ? inner.x : inner
}

function partsOf(draft: Draft, { fun }: CallExpr, callee: GoObject | undefined): Parts | undefined {
  if (callee?.kind === 'Builtin') return builtinParts(callee.name)
  const facts = draft.info.types.get(fun)
  if (callee?.kind === 'TypeName' || facts?.mode === 'type') return undefined
  const type = facts?.type ?? callee?.type
  const signature = type && coreType(type)
  return signature?.kind === 'Signature' ? signatureParts(signature, qualifierIn(draft)) : undefined
}

function signatureParts({ typeParams, params, results, variadic }: Signature, qualifier: Qualifier): Parts {
  const written = ({ name, type }: Var, isRest = false): string => {
    const text =
      isRest && type.kind === 'Slice' ? `...${typeString(type.element, qualifier)}` : typeString(type, qualifier)
    return name === '' ? text : `${name} ${text}`
  }
  const generics = typeParams.map(({ object, constraint }) => `${object.name} ${typeString(constraint, qualifier)}`)
  const resultList = results.map((result) => written(result)).join(', ')
  return {
    typeParameters: generics.length > 0 ? `[${generics.join(', ')}]` : '',
    parameters: params.map((parameter, index) => written(parameter, variadic && index === params.length - 1)),
    results: results.length > 1 || results.at(0)?.name ? `(${resultList})` : resultList,
    variadic,
  }
}

function labelled(name: string, parts: Parts): Pick<SignatureHelp, 'label' | 'parameters'> {
  let label = `${name}${parts.typeParameters}(`
  const parameters = parts.parameters.map((parameter, index) => {
    label += index > 0 ? `, ${parameter}` : parameter
    return { pos: label.length - parameter.length, end: label.length }
  })
  return { label: `${label}) ${parts.results}`.trimEnd(), parameters }
}
