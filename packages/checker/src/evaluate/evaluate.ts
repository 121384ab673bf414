/** Checks one expression in the scope of a place in a package that has been checked, as go/types' Eval and CheckExpr do. */

import { type File, type ParsedExpression, parseExpression, parseFile } from '@gotc/syntax'
import { Scope } from '@gotc/types'
import { checkExpression } from '../expressions/expression'
import type { Diagnostic } from '../facts/diagnostic'
import { Info, type TypeAndValue } from '../facts/info'
import { withinLimits } from '../limits'
import type { CheckOptions, CheckResult } from '../options'
import { Checker, Environment, type FileContext, newFileContext } from '../state/checker'
import { languageLevelOf } from '../versions'

/** Choices for {@link evaluate}. Give the same `sizes` and `experiments` as to the check. */
export interface EvaluateOptions extends Pick<CheckOptions, 'context' | 'experiments' | 'sizes'> {
  /** An offset in one of the checked files. Without it, the package's own names are visible, but no imports. */
  readonly at?: { readonly file: File; readonly pos: number }
}

/** What {@link evaluate} found. Positions refer to the text of the expression. */
export interface Evaluation {
  /** The expression as parsed, with its syntax errors. If there are any, it has not been checked. */
  readonly syntax: ParsedExpression
  /** `undefined` after any error. An untyped constant stays untyped. */
  readonly result: TypeAndValue | undefined
  /** The facts about the expression and its parts. */
  readonly info: Info
  /** The type errors in the expression. */
  readonly diagnostics: readonly Diagnostic[]
}

/**
 * Checks an expression or a type as if it were written at a place in a checked package. It may be the name of a generic
 * function or type. The package's scopes and facts stay as they are.
 *
 * @throws {RangeError} If the place is not in a file that was checked with facts.
 */
export function evaluate(
  checked: Pick<CheckResult, 'package' | 'info'>,
  expression: string | ParsedExpression,
  options: EvaluateOptions = {},
): Evaluation {
  const { package: pkg } = checked
  const { at, context, experiments, sizes } = options
  const innermost = at === undefined ? pkg.scope : checked.info.scopeAt(at.file, at.pos)
  if (innermost === undefined)
    throw new RangeError(`offset ${at?.pos} of ${at?.file.fileName} is not in a file that was checked with facts`)
  const syntax = typeof expression === 'string' ? parseExpression(expression, 'eval', { experiments }) : expression
  if (syntax.errors.length > 0) return { syntax, result: undefined, info: new Info(), diagnostics: [] }

  const checker = new Checker(pkg, { context, experiments, sizes })
  const version = (at && checked.info.fileVersions.get(at.file)) ?? pkg.goVersion
  const visible = visibleAt(innermost, at?.pos ?? -1)
  const file = fileAround(syntax, visible.parent ?? visible, version)
  checker.files.push(file)
  checker.environment = new Environment(file, visible, null)
  withinLimits(checker, syntax.text.length, () => {
    checkExpression(checker, syntax.expression, 'allow')
    checker.runDelayed(0)
  })
  const { diagnostics } = checker
  const info = checker.info ?? new Info()
  return { syntax, result: diagnostics.length > 0 ? undefined : info.types.get(syntax.expression), info, diagnostics }
}

/**
 * A new scope with the local names that are visible at `pos`. The checker looks names up without a position, since
 * while it runs a block holds only what has been declared so far; in a finished check it holds the rest too.
 */
function visibleAt(innermost: Scope, pos: number): Scope {
  const blocks: Scope[] = []
  let outer = innermost
  for (; outer.parent !== null && outer.kind !== 'file' && outer.kind !== 'package'; outer = outer.parent)
    blocks.push(outer)
  const visible = new Scope(outer)
  for (const block of blocks) for (const object of block) if (object.scopePos <= pos) visible.insert(object)
  return visible
}

/** The checker reports errors within a file, so the expression poses as one that declares nothing. */
function fileAround({ fileName, text, position }: ParsedExpression, scope: Scope, version: string): FileContext {
  const syntax: File = { ...parseFile(fileName, 'package p'), text, position }
  return newFileContext({
    syntax,
    source: syntax,
    index: 0,
    scope,
    minorVersion: languageLevelOf(version),
  })
}
