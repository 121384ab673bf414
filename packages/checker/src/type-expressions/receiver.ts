import { type Expr, type FieldList, type Ident, unparen } from '@gotc/syntax'
import {
  BasicKind,
  basicTypes,
  instanceOf,
  isBasicKind,
  isValid,
  type Named,
  Pointer,
  type Signature,
  Substitution,
  type Type,
  unalias,
  Var,
} from '@gotc/types'
import { newVariable } from '../declarations/scopes'
import { counted, message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { recordImplicit, recordInstance, recordType, recordUse } from '../record'
import type { Checker } from '../state/checker'
import { Mode } from '../state/operand'
import { indicesOf, isIndexed } from '../syntax-helpers'
import { requireVersion } from '../versions'
import { checkGenericType, checkValueType } from './type-expression'
import { declareTypeParam } from './type-parameters'

/** The parts of a receiver type `*T[P, Q]`. */
interface ReceiverSyntax {
  readonly starred: boolean
  readonly base: Expr
  readonly typeParams: readonly Expr[]
}

export function unpackReceiver(syntax: Expr): ReceiverSyntax {
  const outer = unparen(syntax)
  const inner = outer.kind === 'StarExpr' ? unparen(outer.x) : outer
  const starred = inner !== outer
  return isIndexed(inner)
    ? { starred, base: inner.x, typeParams: indicesOf(inner) }
    : { starred, base: inner, typeParams: [] }
}

/** The receiver, not yet declared. Its type parameters are declared, and set in `signature`. */
export function checkReceiver(checker: Checker, signature: Signature, { list }: FieldList, scopePos: number): Var {
  const [field] = list
  if (list.length > 1) report(checker, list[list.length - 1], 'InvalidRecv', 'method has multiple receivers')
  const syntax = unpackReceiver(field.type)
  let type: Type
  if (syntax.typeParams.length === 0) type = checkPlainReceiverType(checker, field.type, syntax.base)
  else {
    type = checkGenericReceiverType(checker, signature, syntax, scopePos)
    if (isValid(type)) {
      if (syntax.starred) type = new Pointer(type)
      recordReceiverType(checker, field.type, type)
    }
  }

  if (field.names.length > 1)
    report(checker, field.names[field.names.length - 1], 'InvalidRecv', 'method has multiple receivers')
  checker.later(() => checkReceiverBase(checker, syntax.base, type))
  if (field.names.length > 0) return newVariable(checker, field.names[0], type, 'receiver')
  const unnamed = new Var('', type, 'receiver', checker.pkg, checker.environment.file.source, field.pos)
  recordImplicit(checker, field, unnamed)
  return unnamed
}

function checkPlainReceiverType(checker: Checker, syntax: Expr, base: Expr): Type {
  const type = checkValueType(checker, syntax)
  for (
    let alias: Type | null = type.kind === 'Pointer' ? type.element : type;
    alias?.kind === 'Alias';
    alias = alias.rhs
  ) {
    const aliased = alias.rhs?.kind === 'Pointer' ? alias.rhs.element : alias.rhs
    if (aliased?.kind !== 'Alias' || aliased.typeParams.length === 0) continue
    report(checker, base, 'InvalidRecv', message`cannot define new methods on instantiated type ${aliased}`)
    return basicTypes.invalid
  }
  return type
}

/** The receiver's type parameters are those of its base type under new names, and it is that type instantiated with them. */
function checkGenericReceiverType(
  checker: Checker,
  signature: Signature,
  syntax: ReceiverSyntax,
  scopePos: number,
): Type {
  const names = syntax.typeParams.map((parameter) => typeParamName(checker, parameter))
  // The base comes first, since a type parameter may shadow its name.
  const base = checkGenericBase(checker, syntax.base)
  const typeParams = names.map((name, index) => {
    const typeParam = declareTypeParam(checker, name, index, scopePos)
    recordUse(checker, name, typeParam.object)
    recordType(checker, name, Mode.Type, typeParam)
    return typeParam
  })
  signature.receiverTypeParams = typeParams
  if (base === null) return basicTypes.invalid
  requireVersion(checker, syntax.base, 18, 'type instantiation')
  if (base.typeParams.length !== typeParams.length) {
    const text = `receiver declares ${counted(typeParams.length, 'type parameter')}, but receiver base type declares ${base.typeParams.length}`
    report(checker, syntax.base, 'BadRecv', text)
  } else {
    const renaming = new Substitution(base.typeParams, typeParams, checker.context)
    base.typeParams.forEach((original, index) => {
      typeParams[index].constraint = renaming.apply(original.constraint)
      checker.instantiations.equate(typeParams[index], original)
    })
  }
  const instance = instanceOf(base, typeParams, checker.context)
  recordInstance(checker, syntax.base, typeParams, instance)
  return instance
}

function typeParamName(checker: Checker, syntax: Expr): Ident {
  if (syntax.kind === 'Ident') return syntax
  if (syntax.kind !== 'BadExpr')
    report(checker, syntax, 'BadDecl', message`receiver type parameter ${syntax} must be an identifier`)
  return { kind: 'Ident', pos: syntax.pos, end: syntax.end, namePos: syntax.pos, name: '_' }
}

function checkGenericBase(checker: Checker, syntax: Expr): Named | null {
  const type = checkGenericType(checker, syntax, (other) =>
    report(checker, syntax, 'InvalidRecv', message`${other} is not a generic type`),
  )
  if (type.kind === 'Alias' && isValid(type))
    report(checker, syntax, 'InvalidRecv', message`cannot define new methods on generic alias type ${type}`)
  return type.kind === 'Named' ? type : null
}

function recordReceiverType(checker: Checker, syntax: Expr, type: Type): void {
  recordType(checker, syntax, Mode.Type, type)
  if (syntax.kind === 'ParenExpr') recordReceiverType(checker, syntax.x, type)
  else if (syntax.kind === 'StarExpr')
    recordReceiverType(checker, syntax.x, type.kind === 'Pointer' ? type.element : type)
}

/** The base type must be defined in this package, and be neither a pointer nor an interface. */
function checkReceiverBase(checker: Checker, where: Expr, type: Type): void {
  const actual = unalias(type)
  const written = actual.kind === 'Pointer' ? actual.element : type
  const base = unalias(written)
  if (!isValid(base)) return
  const isForeign = base.kind === 'Basic' || (base.kind === 'Named' && base.object.package !== checker.pkg)
  if (isForeign) report(checker, where, 'InvalidRecv', message`cannot define new methods on non-local type ${written}`)
  else if (base.kind !== 'Named') report(checker, where, 'InvalidRecv', message`invalid receiver type ${type}`)
  else if (base.typeArguments.some((argument) => argument.kind !== 'TypeParam')) {
    report(checker, where, 'InvalidRecv', message`cannot define new methods on instantiated type ${base}`)
  } else if (base.underlying.kind === 'Pointer' || base.underlying.kind === 'Interface') {
    report(checker, where, 'InvalidRecv', message`invalid receiver type ${written} (pointer or interface type)`)
  } else if (base.underlying.kind === 'TupleType') {
    report(checker, where, 'InvalidRecv', message`invalid receiver type ${written} (tuple type)`)
  } else if (isBasicKind(base, BasicKind.UnsafePointer)) {
    report(checker, where, 'InvalidRecv', message`invalid receiver type ${written} (unsafe.Pointer)`)
  }
}
