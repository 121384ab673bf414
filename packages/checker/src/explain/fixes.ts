/** Changes to a call that make it valid. Each is tried by running inference again before it is offered. */
import { type InferenceProblem, type InferenceStep, infer } from '@gotc/infer'
import { type Expr, NO_POS } from '@gotc/syntax'
import {
  BasicInfo,
  Context,
  isBasic,
  Pointer,
  Signature,
  Slice,
  Substitution,
  type Type,
  type TypeParam,
} from '@gotc/types'
import { assignable, convertible, identical, satisfies } from '@gotc/typesets'
import { calleeOf } from './generics'
import { filledIn, isGenericSignature, type Replay, typeParamsIn } from './replay'
import type { TriedChange } from './setting'

interface Argument {
  readonly index: number
  readonly expression: Expr
  readonly type: Type
}

/** The argument that a step comes from, if it can be changed: one of several results of a call cannot. */
function argumentOf({ site, expressions, problem }: Replay, step: InferenceStep | undefined): Argument | undefined {
  if (step?.kind !== 'argument' || site.kind !== 'CallExpr') return undefined
  const { index } = step
  const { type } = problem.arguments[index]
  const expression = expressions[index]
  return site.args.includes(expression) && !isGenericSignature(type) ? { index, expression, type } : undefined
}

/** Gives the argument of `step` the type `target`. Only conversions that keep the meaning count, so not a number's to a string. */
export function retypingFixes(
  replayed: Replay,
  step: InferenceStep,
  target: Type,
): { conversion?: string; replacement?: string } {
  const { say } = replayed
  const argument = argumentOf(replayed, step)
  if (argument === undefined || !worksWithArgument(replayed, argument.index, target)) return {}
  const { expression, type } = argument
  const areNumbers = isBasic(type, BasicInfo.Numeric) && isBasic(target, BasicInfo.Numeric)
  if (!(areNumbers || identical(type.underlying, target.underlying)) || !convertible(type, target))
    return { replacement: say`Pass a value of type ${target} in place of ${expression}.` }
  const name = say`${target}`
  const sentence = say`Convert ${expression}: ${/^(\*|<-|func)/.test(name) ? `(${name})` : name}(${expression}).`
  return { conversion: offered(replayed, sentence, { kind: 'conversion', expression, type: target }) }
}

/**
 * The usual slips in the argument of `step`: a missing or surplus pointer, an array for a slice, a slice for its elements.
 * @param allowAddress Any pointer is comparable, so an address can make a call valid and still be bad advice.
 */
export function slipFixes(replayed: Replay, step: InferenceStep | undefined, allowAddress = true): string[] {
  const { say, info } = replayed
  const argument = argumentOf(replayed, step)
  if (argument === undefined) return []
  const { index, expression, type } = argument
  const { underlying } = type
  const isVariable = info.types.get(expression)?.mode === 'variable'
  const changes: [Type, 'address' | 'indirection' | 'slice' | 'spread', string][] = []
  if (allowAddress && (isVariable || expression.kind === 'CompositeLit'))
    changes.push([new Pointer(type), 'address', say`Pass the address: &${expression}.`])
  if (underlying.kind === 'Pointer')
    changes.push([underlying.element, 'indirection', say`Pass what it points to: *${expression}.`])
  if (underlying.kind === 'Array' && isVariable)
    changes.push([new Slice(underlying.element), 'slice', say`Slice the array: ${expression}[:].`])
  if (underlying.kind === 'Slice' && isOnlyVariadicArgument(replayed, index))
    changes.push([underlying.element, 'spread', say`Pass the elements: ${expression}...`])
  return changes
    .filter(([changed]) => worksWithArgument(replayed, index, changed))
    .map(([, kind, sentence]) => offered(replayed, sentence, { kind, expression }))
}

function isOnlyVariadicArgument({ info, site }: Replay, index: number): boolean {
  if (site.kind !== 'CallExpr' || site.ellipsis !== NO_POS || index !== site.args.length - 1) return false
  const signature = info.typeOf(site.fun)
  return signature?.kind === 'Signature' && signature.variadic && index === signature.params.length - 1
}

/** Writes out the first of `candidates` for `typeParam` that makes the use valid, if one does. */
export function typeArgumentFixes(replayed: Replay, typeParam: TypeParam, candidates: readonly Type[]): string[] {
  const { problem, trace, info, site, say } = replayed
  const index = trace.typeParams.indexOf(typeParam)
  const callee = calleeOf(info, site)
  if (callee === undefined || index >= callee.typeParams.length) return []
  const earlier = trace.typeParams.slice(0, index).map((other) => filledIn(replayed, other))
  const working = candidates
    .map((candidate) => [...earlier, candidate])
    .filter((types) => !types.flatMap(typeParamsIn).some((mentioned) => trace.typeParams.includes(mentioned)))
    .find((typeArguments) => works(replayed, { ...problem, typeArguments }))
  if (working === undefined) return []
  const sentence = say`Write the type argument: ${callee.name}[${working.map((type) => say`${type}`).join(', ')}].`
  const expression = site.kind === 'CallExpr' ? site.fun : site
  return [offered(replayed, sentence, { kind: 'typeArguments', expression, name: callee.name, types: working })]
}

function offered({ tried }: Replay, sentence: string, change: TriedChange): string {
  tried.set(sentence, change)
  return sentence
}

function worksWithArgument(replayed: Replay, index: number, type: Type): boolean {
  const { problem } = replayed
  const changed = problem.arguments.map((argument, other) => (other === index ? { ...argument, type } : argument))
  return works(replayed, { ...problem, arguments: changed })
}

function works({ rules }: Replay, problem: InferenceProblem): boolean {
  const result = infer(problem)
  if (!result.ok) return false
  const context = new Context()
  const callee = new Substitution(problem.typeParams, result.typeArguments, context)
  return (
    problem.typeParams.every(({ underlying }, index) =>
      satisfies(result.typeArguments[index], callee.apply(underlying), rules),
    ) &&
    problem.arguments.every(({ type, parameter }, index) => {
      if (type.kind !== 'Signature' || !isGenericSignature(type)) return assignable(type, callee.apply(parameter))
      const own = new Substitution(type.typeParams, result.ofArguments[index], context)
      return assignable(own.apply(new Signature(type.params, type.results, type.variadic)), callee.apply(parameter))
    })
  )
}
