/** Turns a problem into equations over one list of distinct type parameters. */
import { type Context, Signature, Substitution, type Type, type TypeParam } from '@gotc/types'
import { copyTypeParam, mentionsAny } from '@gotc/types/internal'
import type { InferenceProblem } from './problem'

/** `parameter ≡ argument`, for one argument. */
export interface Equation {
  readonly parameter: Type
  readonly argument: Type
  /** How many of the system's type parameters belong to this argument. */
  readonly typeParamCount: number
}

export interface EquationSystem {
  /** Those of the function called, then those of each generic function passed. */
  readonly typeParams: readonly TypeParam[]
  /** The written type argument of each, if any. */
  readonly known: readonly (Type | null)[]
  readonly equations: readonly Equation[]
}

export function setUpEquations(problem: InferenceProblem, context: Context): EquationSystem {
  const typeParams: TypeParam[] = []
  const known: (Type | null)[] = []
  const addTypeParams = (added: readonly TypeParam[], written: readonly (Type | null)[] = []): void => {
    typeParams.push(...added)
    known.push(...added.map((_, index) => written.at(index) ?? null))
  }

  // In a recursive call, the function's parameters occur in the arguments as ordinary types. Copies tell the two apart.
  const isRecursive = (type: Type | null): boolean => type !== null && mentionsAny(type, problem.typeParams)
  const needsCopies =
    problem.typeArguments?.some(isRecursive) ||
    problem.arguments.some((argument) => isRecursive(argument.type) || argument.typeArguments?.some(isRecursive))
  const callee = needsCopies ? rename(problem.typeParams, context) : null
  addTypeParams(callee?.copies ?? problem.typeParams, problem.typeArguments)

  let equations = problem.arguments.map(({ parameter, type, typeArguments }): Equation => {
    const renamedParameter = callee?.renaming.apply(parameter) ?? parameter
    if (type.kind !== 'Signature' || type.typeParams.length === 0)
      return { parameter: renamedParameter, argument: type, typeParamCount: 0 }
    // One generic function may be passed twice, and be instantiated differently each time.
    const { copies, renaming } = rename(type.typeParams, context)
    addTypeParams(copies, typeArguments)
    const argument = new Signature(
      renaming.applyToVariables(type.params),
      renaming.applyToVariables(type.results),
      type.variadic,
      copies,
    )
    return { parameter: renamedParameter, argument, typeParamCount: copies.length }
  })

  if (known.some((type) => type !== null)) {
    const written = new Substitution(typeParams, known, context)
    equations = equations.map((equation) => ({ ...equation, parameter: written.apply(equation.parameter) }))
  }
  return { typeParams, known, equations }
}

function rename(typeParams: readonly TypeParam[], context: Context): { copies: TypeParam[]; renaming: Substitution } {
  const copies = typeParams.map(copyTypeParam)
  const renaming = new Substitution(typeParams, copies, context)
  for (const copy of copies) copy.constraint = renaming.apply(copy.constraint)
  return { copies, renaming }
}
