import type { Expr, Span } from '@gotc/syntax'
import { basicTypes, Interface, instanceOf, isValid, Substitution, type Type, type TypeParam } from '@gotc/types'
import { whyNotSatisfied } from '@gotc/typesets'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { recordInstance } from '../record'
import type { Checker } from '../state/checker'
import { type Indexed, indicesOf } from '../syntax-helpers'
import { requireVersion } from '../versions'
import { checkGenericType, checkValueType } from './type-expression'

/** `T[A, B]`. The arguments are held against their constraints later, when all the types involved are complete. */
export function checkInstantiatedType(checker: Checker, syntax: Indexed): Type {
  requireVersion(checker, syntax.lbrack, 18, 'type instantiation')
  const generic = checkGenericType(checker, syntax.x, (other) => {
    report(checker, syntax, 'NotAGenericType', message`invalid operation: ${syntax} (${other} is not a generic type)`)
  })
  if (generic === basicTypes.unknown) checkTypeArguments(checker, indicesOf(syntax))
  if (!isValid(generic) || (generic.kind !== 'Named' && generic.kind !== 'Alias')) return generic
  const written = indicesOf(syntax)
  const typeArguments = checkTypeArguments(checker, written)
  if (typeArguments === null) return basicTypes.invalid

  const { typeParams } = generic
  if (typeArguments.length !== typeParams.length) {
    const problem = typeArguments.length < typeParams.length ? 'not enough' : 'too many'
    const counts = `have ${typeArguments.length}, want ${typeParams.length}`
    const reportCount = (): void =>
      report(
        checker,
        syntax.x,
        'WrongTypeArgCount',
        `${problem} type arguments for type ${generic.object.name}: ${counts}`,
      )
    if (generic.kind === 'Alias') {
      reportCount()
      return basicTypes.invalid
    }
    checker.later(reportCount)
  }
  const instance = instanceOf(generic, typeArguments, checker.context)
  recordInstance(checker, syntax, typeArguments, instance)
  if (!checker.instanceLocations.has(instance)) {
    checker.instanceLocations.set(instance, { file: checker.environment.file, pos: syntax.pos, end: syntax.end })
  }
  if (typeArguments.length === typeParams.length) verifyLater(checker, syntax, typeParams, typeArguments, written)
  return instance
}

/** `null` if any of them is invalid. */
export function checkTypeArguments(checker: Checker, written: readonly Expr[]): Type[] | null {
  const types = written.map((syntax) => checkValueType(checker, syntax))
  return types.every(isValid) ? types : null
}

/** Reports the first type argument that does not satisfy its constraint: where it is written or, if it was inferred, at `whole`. */
export function verifyLater(
  checker: Checker,
  whole: Span,
  typeParams: readonly TypeParam[],
  typeArguments: readonly Type[],
  written: readonly Expr[],
): void {
  checker.later(() => {
    const { file } = checker.environment
    const rules = { minorVersion: file.minorVersion, comparableFields: checker.experiments.comparableFields }
    const substitution = new Substitution(typeParams, typeArguments, checker.context)
    for (const [index, { constraint }] of typeParams.entries()) {
      const reason = whyNotSatisfied(typeArguments[index], asConstraint(substitution.apply(constraint)), rules)
      if (reason === null) continue
      report(checker, written.at(index) ?? whole, 'InvalidTypeArg', reason)
      return
    }
    typeParams.forEach((typeParam, index) => {
      const { pos, end } = written.at(index) ?? whole
      checker.instantiations.addInstance(checker.pkg, typeParam, typeArguments[index], { file, pos, end })
    })
  })
}

/** A constraint that is no interface is short for one. */
function asConstraint(type: Type): Type {
  return type.underlying.kind === 'Interface' || !isValid(type.underlying) ? type : new Interface([], [type], true)
}
