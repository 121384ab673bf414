/** What an expression is: its mode, type and value, and the type set that its type has. */
import type { Expr } from '@gotc/syntax'
import { type GoObject, Interface, isValid, type Type, unalias } from '@gotc/types'
import { tupleConstraintOf } from '@gotc/types/internal'
import { TermSetError, termSet, typeSetOf } from '@gotc/typesets'
import type { ExpressionMode, TypeAndValue } from '../facts/info'
import { isBlank } from '../syntax-helpers'
import type { ExplainedTypeSet, Explanation } from './explanation'
import type { Setting } from './setting'
import { admittedTuples } from './tuples'
import { methodString } from './voice'

type Description = Pick<Explanation, 'text' | 'mode' | 'type' | 'underlying' | 'value' | 'declared' | 'typeSet'>

const MODES: Partial<Record<GoObject['kind'], ExpressionMode>> = {
  Const: 'constant',
  Var: 'variable',
  Func: 'value',
  TypeName: 'type',
}

export function describeSubject(setting: Setting, subject: Expr): Description {
  const { info, say } = setting
  const isDeclaration = subject.kind === 'Ident' && info.defs.has(subject)
  const object = info.objectOf(subject)
  const position = isDeclaration ? undefined : object?.position
  const declared = position && { declared: { file: position.file, line: position.line, column: position.column } }
  if (object?.kind === 'PkgName')
    return { text: say`${subject} is the package "${object.imported.path}".`, ...declared }
  if (object?.kind === 'Label') return { text: say`${subject} is a label.`, ...declared }

  const facts = info.types.get(subject) ?? factsOf(object)
  if (facts?.mode === 'builtin') return { text: say`${subject} is a built-in function.`, mode: 'builtin' }
  if (facts?.mode === 'void') return { text: say`${subject} has no value.`, mode: 'void' }
  if (facts === undefined && object === undefined && hasNoMeaning(setting, subject))
    return { text: say`${subject} has no type of its own.` }
  if (facts === undefined || !isValid(facts.type))
    return { text: say`${subject} has no type, because of an error.`, ...declared }

  const { mode, type, value } = facts
  const actual = unalias(type)
  const typeSet =
    mode === 'type' || (actual.kind === 'TypeParam' && subject.kind !== 'CallExpr')
      ? explainTypeSet(setting, actual)
      : undefined
  const hasOther =
    actual.kind !== 'TypeParam' &&
    actual.kind !== 'TupleConstraint' &&
    type.underlying !== type &&
    say`${type.underlying}` !== say`${type}`
  return {
    text: say`${subject} ${predicate(setting, facts, object)}.`,
    mode,
    type: say`${type}`,
    ...(hasOther && { underlying: say`${type.underlying}` }),
    ...(value !== undefined && { value: String(value) }),
    ...declared,
    ...(typeSet !== undefined && { typeSet }),
  }
}

/** A blank, a package clause, a key with its value and the like are not expressions that could be in error. */
function hasNoMeaning({ diagnostics }: Setting, subject: Expr): boolean {
  return diagnostics.length === 0 || subject.kind === 'KeyValueExpr' || isBlank(subject)
}

/** A name that is being declared is no expression, but its object tells the same. */
function factsOf(object: GoObject | undefined): TypeAndValue | undefined {
  const mode = object && MODES[object.kind]
  return mode && { mode, type: object.type, value: object.kind === 'Const' ? object.value : undefined }
}

function predicate({ say }: Setting, { mode, type, value }: TypeAndValue, object: GoObject | undefined): string {
  if (mode === 'type') {
    if (type.kind === 'TypeParam') return say`is a type parameter with the constraint ${type.constraint}`
    if (type.kind === 'Alias')
      return unalias(type).kind === 'Interface' ? 'is an interface' : say`is an alias of ${unalias(type)}`
    if (type.kind === 'TupleConstraint') return `is a constraint on ${admittedTuples(type)}`
    const { underlying } = type
    if (underlying.kind === 'Interface')
      return typeSetOf(underlying).isMethodSet ? 'is an interface' : 'is a constraint'
    return underlying.kind === 'Union' ? 'is a union' : 'is a type'
  }
  if (value !== undefined) return say`is a constant of type ${type}, with the value ${String(value)}`
  if (type.kind === 'Tuple') return say`has the types ${type}`
  if (object?.kind === 'Func')
    return say`is a ${object.signature.receiver === null ? 'function' : 'method'} of type ${type}`
  if (object?.kind === 'Var' && object.varKind === 'field') return say`is a field of type ${type}`
  return say`is a ${mode === 'variable' ? 'variable' : 'value'} of type ${type}`
}

function explainTypeSet({ say }: Setting, type: Type): ExplainedTypeSet | undefined {
  const { underlying } = type
  if (underlying.kind !== 'Interface' && underlying.kind !== 'Union') return undefined
  // Terms and methods cannot describe the tuples that a constraint admits.
  if (type.kind === 'TupleConstraint' || tupleConstraintOf(type) !== undefined) return undefined
  const typeSet = typeSetOf(underlying.kind === 'Union' ? new Interface([], [underlying]) : underlying)
  try {
    const terms = termSet(type).map((term) => say`${term.tilde ? '~' : ''}${term.type}`)
    return {
      of: say`${type}`,
      terms: typeSet.terms.isAll ? null : terms,
      methods: typeSet.methods.map((method) => methodString(say, method)),
      comparable: typeSet.requiresComparable,
    }
  } catch (error) {
    // An interface in error has no normal form, and its diagnostic says why.
    if (error instanceof TermSetError) return undefined
    throw error
  }
}
