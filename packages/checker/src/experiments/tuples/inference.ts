/**
 * Inference with tuple-constrained type parameters, reduced to Go's.
 *
 * Once the arity of such a parameter `V` is known, each component gets a type parameter of its own. The signature is
 * rewritten with `(V.1, V.2)` for `V`, and `V` is constrained to that tuple, so Go's rules find the components from the
 * arguments and `V` from the components.
 */
import { type CallExpr, NO_POS } from '@gotc/syntax'
import {
  type ComponentConstraint,
  Interface,
  Signature,
  Substitution,
  type TupleConstraint,
  TupleType,
  type Type,
  TypeName,
  TypeParam,
} from '@gotc/types'
import { copyTypeParam, tupleConstraintOf } from '@gotc/types/internal'
import { coreType } from '@gotc/typesets'
import { counted, type Message, message } from '../../diagnostics/message'
import { placeString, report, type Where } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import type { Operand } from '../../state/operand'
import { ArityFinder, typesOf } from './arities'

/** A generic function without tuple constraints. Its first type parameters stand for those of the original. */
export interface Reduction {
  readonly signature: Signature
  /** The type arguments that are known before unification. */
  readonly known: readonly (Type | null)[]
}

export function hasTupleParams({ typeParams }: Signature): boolean {
  return typeParams.length > 0 && typeParams.some(({ constraint }) => constraint.kind === 'TupleConstraint')
}

/** For a call with arguments of the given types; `null` after an error. */
export function reduceCall(
  checker: Checker,
  call: CallExpr,
  signature: Signature,
  written: readonly Type[],
  args: readonly Operand[],
): Reduction | null {
  if (args.some(({ isInvalid }) => isInvalid)) return null
  const given = args.map(({ type }) => type)
  const isOpenEnded = signature.variadic && call.ellipsis === NO_POS
  const parameters = typesOf(isOpenEnded ? signature.params.slice(0, -1) : signature.params)
  const last = signature.params.at(-1)?.type
  return reduce(checker, call, signature, written, [], (finder) => {
    finder.matchLists(parameters, given, isOpenEnded)
    if (isOpenEnded && last?.kind === 'Slice' && given.length > parameters.length)
      finder.match(last.element, given[given.length - 1])
  })
}

/**
 * For the function as a value, which may be assigned to a `target`; `null` after an error.
 * @param outer The type parameters in `target` that are inferred along with the function's own.
 */
export function reduceValue(
  checker: Checker,
  where: Where,
  signature: Signature,
  written: readonly Type[],
  target: Signature | null,
  outer: readonly TypeParam[] = [],
): Reduction | null {
  return reduce(checker, where, signature, written, outer, (finder) => target && finder.match(signature, target))
}

function reduce(
  checker: Checker,
  where: Where,
  signature: Signature,
  written: readonly Type[],
  outer: readonly TypeParam[],
  match: (finder: ArityFinder) => void,
): Reduction | null {
  const { typeParams } = signature
  const finder = new ArityFinder(typeParams, outer)
  finder.repeat(() => {
    for (const [index, type] of written.entries()) finder.match(typeParams[index], type)
    match(finder)
  })
  const undetermined = typeParams.find(
    (typeParam, index) =>
      index >= written.length && tupleConstraintOf(typeParam) && finder.arityOf(typeParam) === undefined,
  )
  if (undetermined !== undefined) {
    const { object } = undetermined
    report(
      checker,
      where,
      'CannotInferTypeArgs',
      `cannot infer ${object.name} (declared at ${placeString(checker, object)}): nothing gives its number of components`,
    )
    return null
  }

  const copies = typeParams.map(copyTypeParam)
  const known = typeParams.map((typeParam, index) => written.at(index) ?? finder.wholes.get(typeParam) ?? null)
  const fresh: TypeParam[] = []
  const patterns = typeParams.map((typeParam) => {
    const [constraint, arity] = [tupleConstraintOf(typeParam), finder.arityOf(typeParam)]
    return constraint === undefined || arity === undefined || finder.opaque.has(typeParam)
      ? null
      : patternOf(typeParam.object, constraint, arity, fresh)
  })
  const renaming = new Substitution(typeParams, copies, checker.context)
  const replacements = copies.map((copy, index) =>
    patterns[index] === null ? copy : (known[index] ?? renaming.apply(patterns[index])),
  )
  const substitution = new Substitution(typeParams, replacements, checker.context)
  for (const [index, copy] of copies.entries()) {
    copy.constraint =
      patterns[index] === null
        ? substitution.apply(copy.constraint)
        : new Interface([], [renaming.apply(patterns[index])], true)
    if (finder.opaque.has(typeParams[index])) bindOpaque(copy, known, copies)
  }
  for (const typeParam of fresh) typeParam.constraint = substitution.apply(typeParam.constraint)
  const [params, results] = [signature.params, signature.results].map((variables) =>
    substitution.applyToParameters(variables),
  )
  return { signature: new Signature(params, results, signature.variadic, [...copies, ...fresh]), known }
}

/** A tuple of `arity` components: the type parameter that the constraint names for one, or else a new one. */
function patternOf(owner: TypeName, constraint: TupleConstraint, arity: number, fresh: TypeParam[]): TupleType {
  const componentAt = (index: number, { type, binds }: ComponentConstraint): Type => {
    if (binds) return type
    const object = new TypeName(`${owner.name}.${index + 1}`, null, owner.package, owner.file, owner.pos)
    const nested =
      type.kind === 'TupleConstraint' && type.rest === null
        ? patternOf(object, type, type.components.length, fresh)
        : type
    const typeParam = new TypeParam(object, nested, index)
    fresh.push(typeParam)
    return typeParam
  }
  const components = Array.from({ length: arity }, (_, index) => constraint.at(index))
  return TupleType.of(
    components.flatMap((component, index) => (component === null ? [] : componentAt(index, component))),
  )
}

/** Whether `typeParam` was made up to stand for a component. No declared name has a dot. */
export function isComponentParam(typeParam: TypeParam): boolean {
  return typeParam.object.name.includes('.')
}

/** The tuple of components that a reduction put in place of a tuple constraint, if it did that for `typeParam`. */
export function componentPattern(typeParam: TypeParam): TupleType | undefined {
  const core = tupleConstraintOf(typeParam.origin) && coreType(typeParam)
  return core?.kind === 'TupleType' ? core : undefined
}

/** Why `type` does not unify with the components of a reduced tuple parameter, in terms of what was declared. */
export function describeTupleMisfit(typeParam: TypeParam, type: Type): Message | undefined {
  const [pattern, declared] = [componentPattern(typeParam), tupleConstraintOf(typeParam.origin)]
  if (pattern === undefined || declared === undefined) return undefined
  const { underlying } = type
  const arity = underlying.kind === 'TupleType' ? underlying.fields.length : -1
  return declared.admitsArity(arity) && arity !== pattern.fields.length
    ? message`${typeParam} cannot both be ${type} and have ${counted(pattern.fields.length, 'component')}`
    : message`${typeParam} (type ${type}) does not satisfy ${declared}`
}

/** An opaque tuple still tells the components that its own constraint names. */
function bindOpaque(typeParam: TypeParam, known: (Type | null)[], typeParams: readonly TypeParam[]): void {
  const argument = known[typeParams.indexOf(typeParam)]
  const given = argument && tupleConstraintOf(argument)
  for (const [index, { type }] of tupleConstraintOf(typeParam)?.components.entries() ?? []) {
    const component = given?.at(index)
    const bound = type.kind === 'TypeParam' ? typeParams.indexOf(type) : -1
    if (bound >= 0 && component && (component.binds || component.type.underlying.kind !== 'Interface'))
      known[bound] ??= component.type
  }
}
