import { NO_POS, type TypeSpec } from '@gotc/syntax'
import { Alias, basicTypes, isTypeParam, Named, type Type, type TypeName, unalias } from '@gotc/types'
import { typeSetOf } from '@gotc/typesets'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import type { Checker } from '../state/checker'
import { hasFields } from '../syntax-helpers'
import { checkType } from '../type-expressions/type-expression'
import { declareTypeParams } from '../type-expressions/type-parameters'
import { allows, requireVersion } from '../versions'
import { checkFiniteSize } from './cycles/finite-size'
import { closeScope, openScope } from './scopes'

export function checkTypeDeclaration(checker: Checker, object: TypeName, spec: TypeSpec): void {
  const isAlias = spec.assign !== NO_POS
  const isSupported = checkVersion(checker, spec, isAlias)
  // A type far down a chain of declarations has been made ahead of its declaration.
  const type = isAlias ? new Alias(object) : object.knownType?.kind === 'Named' ? object.knownType : new Named(object)
  checker.later(() => {
    if (object.type.kind === 'Named') checkFiniteSize(checker, object.type)
    if (isSupported && !allows(checker, 18) && type.rhs !== null && isImportedConstraint(checker, type.rhs)) {
      requireVersion(checker, spec.type, 18, message`using type constraint ${type.rhs}`)
    }
  })

  const outer = checker.environment.scope
  if (spec.typeParams !== null) {
    openScope(checker, spec)
    declareTypeParams(checker, type, spec.typeParams)
  }
  const rhs = rejectTypeParam(checker, type, checkType(checker, spec.type, type), spec)
  // An alias at which a cycle was reported has been made invalid in the meantime, and stays so.
  if (type.kind === 'Named' || type.rhs === null) type.rhs = rhs
  closeScope(checker, outer)
}

function checkVersion(checker: Checker, { typeParams, assign }: TypeSpec, isAlias: boolean): boolean {
  if (!hasFields(typeParams)) return !isAlias || requireVersion(checker, assign, 9, 'type alias')
  const [first] = typeParams.list
  return isAlias
    ? requireVersion(checker, first, 23, 'generic type alias')
    : requireVersion(checker, first, 18, 'type parameter')
}

function rejectTypeParam(checker: Checker, declared: Named | Alias, rhs: Type, spec: TypeSpec): Type {
  if (declared.kind === 'Named' && isTypeParam(rhs)) {
    report(checker, spec.type, 'MisplacedTypeParam', 'cannot use a type parameter as RHS in type declaration')
    return basicTypes.invalid
  }
  if (rhs.kind === 'TypeParam' && declared.typeParams.includes(rhs)) {
    report(checker, spec.type, 'MisplacedTypeParam', 'cannot use type parameter declared in alias declaration as RHS')
    return basicTypes.invalid
  }
  return rhs
}

function isImportedConstraint(checker: Checker, type: Type): boolean {
  const actual = unalias(type)
  if (actual.kind !== 'Named' || actual.object.package === checker.pkg || actual.object.package === null) return false
  return actual.underlying.kind === 'Interface' && !typeSetOf(actual.underlying).isMethodSet
}
