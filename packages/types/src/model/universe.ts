/** The predeclared names. All checks share them, so nothing is ever attached to them. */
import { makeBool, makeInt } from '@gotc/constant'
import { Alias } from './alias'
import { BasicInfo, basicTypes } from './basic'
import { Interface } from './interface'
import { Named } from './named'
import { PREDECLARED_NAMES } from './names'
import { Builtin, Const, Func, Nil, TypeName, Var } from './objects'
import { Scope } from './scope'
import { Signature } from './signature'
import { NONE } from './type'

/** The predeclared `any`. */
export const anyType: Alias = new Alias(new TypeName('any', null), new Interface())

/** The predeclared `error`. */
export const errorType: Named = makeErrorType()

/** The predeclared `comparable`. */
export const comparableType: Named = makeComparableType()

/** The scope of the predeclared names, which encloses every package. */
export const universe: Scope = makeUniverse()

function makeErrorType(): Named {
  const type = new Named(new TypeName('error', null))
  const signature = new Signature(NONE, [new Var('', basicTypes.string, 'result')])
  signature.receiver = new Var('', type, 'receiver')
  type.rhs = new Interface([new Func('Error', signature)])
  return type
}

function makeComparableType(): Named {
  const underlying = new Interface()
  underlying.isPredeclaredComparable = true
  return new Named(new TypeName('comparable', null), underlying)
}

function makeUniverse(): Scope {
  const scope = new Scope(null, 'universe')
  for (const type of Object.values(basicTypes)) {
    if (type.info !== BasicInfo.None && !(type.info & BasicInfo.Untyped)) scope.insert(new TypeName(type.name, type))
  }
  for (const { object } of [anyType, errorType, comparableType]) scope.insert(object)
  scope.insert(new Const('true', basicTypes.untypedBool, makeBool(true)))
  scope.insert(new Const('false', basicTypes.untypedBool, makeBool(false)))
  scope.insert(new Const('iota', basicTypes.untypedInt, makeInt(0)))
  scope.insert(new Nil('nil', basicTypes.untypedNil))
  // The names that are left are functions.
  for (const name of PREDECLARED_NAMES) scope.insert(new Builtin(name, basicTypes.invalid))
  return scope
}
