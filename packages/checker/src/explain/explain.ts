/** Explains the expression at a place, from the facts of a finished check. */
import { type Expr, type File, LineIndex, type Node } from '@gotc/syntax'
import { isInterface, isTypeParam, type Package } from '@gotc/types'
import type { Info } from '../facts/info'
import { indicesOf, isIndexed } from '../syntax-helpers'
import { languageLevelOf } from '../versions'
import type { ExplainedInstantiation, ExplainedProblem, Explanation } from './explanation'
import { genericIn, isGenericSite } from './generics'
import { explainInstantiation } from './instantiation'
import { bestPathWithin, isExpression, type LineAndColumn, pathAt } from './locate'
import { isGenericSignature } from './replay'
import type { ReportedError, Setting, TriedChange } from './setting'
import { shortfallOf } from './shortfall'
import { describeSubject } from './subject'
import { voiceOf } from './voice'

/** A package that has been checked with facts: the result of `check` is one. */
export interface Explainable {
  /** The package, with all that it declares. */
  readonly package: Package
  /** The facts about its syntax. */
  readonly info: Info
  /** The errors that the check found. */
  readonly diagnostics: readonly ReportedError[]
}

/**
 * Explains the expression at an offset, or at a line and column, of one of the checked files: its type, how its type
 * arguments were inferred, its type set, and why it does not fit an interface. `undefined` if no expression is there.
 *
 * @throws {TypeError} If the check has no facts about `file`.
 */
export function explain(checked: Explainable, file: File, where: number | LineAndColumn): Explanation | undefined {
  return explainTrying(checked, file, where, new Map())
}

/** Those fixes of the explanation at an offset that have been tried, by their sentences. */
export function triedFixes(checked: Explainable, file: File, offset: number): [string, TriedChange][] {
  const tried = new Map<string, TriedChange>()
  const problems = explainTrying(checked, file, offset, tried)?.instantiations.flatMap((it) => it.problems) ?? []
  return [...tried].filter(([sentence]) => problems.some(({ fixes }) => fixes.includes(sentence)))
}

function explainTrying(
  checked: Explainable,
  file: File,
  where: number | LineAndColumn,
  tried: Setting['tried'],
): Explanation | undefined {
  const { package: pkg, info } = checked
  const version = info.fileVersions.get(file)
  if (version === undefined) throw new TypeError(`cannot explain ${file.fileName}: it was not checked with facts`)
  const diagnostics = checked.diagnostics.filter(({ source }) => source.name === file.fileName)
  const setting: Setting = {
    pkg,
    info,
    diagnostics,
    rules: { minorVersion: languageLevelOf(version), comparableFields: info.evidence.comparableFields },
    say: voiceOf(pkg),
    tried,
  }

  const nested = expressionsAround(info, findPath(setting, file, where))
  const [subject] = nested
  if (subject === undefined) return undefined
  const instantiations = explainInstantiations(setting, nested)
  const refused = nested.find((expression) => info.evidence.refusals.has(expression))
  const problem = refused && explainRefusal(setting, refused)
  const covered = [subject, ...instantiations.keys(), ...(refused === undefined ? [] : [refused])]
  return {
    ...file.position(subject.pos),
    source: { name: file.fileName, pos: subject.pos, end: subject.end },
    expression: setting.say`${subject}`,
    ...describeSubject(setting, subject),
    errors: diagnostics
      .filter(({ source }) => covered.some(({ pos, end }) => pos <= source.pos && source.pos < end))
      .map(({ message }) => message),
    instantiations: [...instantiations.values()],
    ...(problem !== undefined && { problem }),
  }
}

function findPath(setting: Setting, file: File, where: number | LineAndColumn): Node[] {
  if (typeof where === 'number') return pathAt(file, where)
  const { line, column } = where
  const lines = new LineIndex(file.text)
  const [from, to] = [lines.offsetAt(line, column), lines.lineEnd(line)]
  if (from === undefined || from === to) return []
  if (column !== undefined) return pathAt(file, from)
  const errorStarts = new Set(
    setting.diagnostics.filter(({ code }) => EXPLAINED_CODES.has(code)).map(({ source }) => source.pos),
  )
  return bestPathWithin(file, from, to, (expression, parent) => rank(setting.info, errorStarts, expression, parent))
}

const EXPLAINED_CODES: ReadonlySet<string> = new Set(['CannotInferTypeArgs', 'InvalidTypeArg'])

/** On a line, an error that can be explained comes first, then inference, then what the line declares. */
function rank(info: Info, errorStarts: ReadonlySet<number>, expression: Expr, parent: Node): number {
  const isSite = isGenericSite(info, expression)
  const starts = [
    expression,
    ...(expression.kind === 'CallExpr' ? expression.args : isIndexed(expression) ? indicesOf(expression) : []),
  ]
  if (info.evidence.refusals.has(expression) || (isSite && starts.some(({ pos }) => errorStarts.has(pos)))) return 0
  if (errorStarts.has(expression.pos)) return 1
  if (info.evidence.problems.has(expression)) return 2
  if ((parent.kind === 'FuncDecl' || parent.kind === 'TypeSpec') && parent.name === expression) return 3
  if (isSite) return 4
  return expression.kind === 'Ident' && expression.name === '_' ? 6 : 5
}

/** The expression that is meant, then those around it within its statement or declaration. */
function expressionsAround(info: Info, path: readonly Node[]): Expr[] {
  const end = path.findIndex((node) => /(Stmt|Decl|Spec)$/.test(node.kind))
  const nested = path.slice(0, Math.max(0, end)).filter(isExpression)
  let start = 0
  while (start + 1 < nested.length && standsFor(info, nested[start], nested[start + 1])) start++
  return nested.slice(start)
}

/** A selected name stands for its selector, and the name of a generic for the instantiation or call that it begins. */
function standsFor(info: Info, inner: Expr, outer: Expr): boolean {
  if (outer.kind === 'SelectorExpr')
    return outer.sel === inner || (info.objectOf(inner)?.kind === 'PkgName' && genericIn(info, outer) !== undefined)
  if (genericIn(info, inner) === undefined) return false
  if (outer.kind === 'CallExpr') return outer.fun === inner && info.evidence.problems.has(outer)
  return isIndexed(outer) && outer.x === inner
}

function explainInstantiations(setting: Setting, nested: readonly Expr[]): Map<Expr, ExplainedInstantiation> {
  const { info, diagnostics } = setting
  const [subject] = nested
  const explained = new Map<Expr, ExplainedInstantiation>()
  nested.some((site, depth) => {
    if (!isGenericSite(info, site) || isPartOf(info, site, nested.at(depth + 1))) return false
    const isOwn = site === subject || (depth === 1 && isPartOf(info, subject, site))
    if (!isOwn && !diagnostics.some(({ source }) => site.pos <= source.pos && source.pos < site.end)) return false
    const instantiation = explainInstantiation(setting, site)
    if (isOwn || instantiation.problems.length > 0) explained.set(site, instantiation)
    return instantiation.problems.length > 0
  })
  return explained
}

/** Whether `inner` is a generic function that is instantiated along with the call `outer`, as its callee or an argument. */
function isPartOf(info: Info, inner: Expr, outer: Expr | undefined): boolean {
  const posed = outer && info.evidence.problems.get(outer)
  if (posed === undefined || outer?.kind !== 'CallExpr') return false
  if (outer.fun === inner) return true
  const type = posed.problem.arguments[posed.expressions.indexOf(inner)]?.type
  return type !== undefined && isGenericSignature(type)
}

function explainRefusal(setting: Setting, expression: Expr): ExplainedProblem | undefined {
  const refusal = setting.info.evidence.refusals.get(expression)
  if (refusal === undefined || !isInterface(refusal.target) || isTypeParam(refusal.target)) return undefined
  const { type, target } = refusal
  const shortfall = shortfallOf(setting, type, target)
  if (shortfall.methods.length === 0) return undefined
  return { kind: 'unimplemented', text: setting.say`${type} does not implement ${target}.`, ...shortfall }
}
