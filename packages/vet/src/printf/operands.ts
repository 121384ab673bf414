/** What package fmt does with a value of a given type. */
import { isNamed, type Pass } from '@gotc/analysis'
import { type Expr, Token } from '@gotc/syntax'
import {
  type Basic,
  BasicInfo,
  BasicKind,
  errorType,
  type Func,
  isBasicKind,
  isInterface,
  isTypeParam,
  isUnknown,
  isValid,
  type Type,
  unalias,
} from '@gotc/types'
import { convertible, specificTerms, typeSetOf } from '@gotc/typesets'
import { isPredeclared, methodOf, takesNothingGivesString } from '../support/types'
import { Accepts } from './verbs'

/** A value that fmt applies the verb to: the operand, or an element of it. */
interface Printed {
  readonly type: Type
  /** fmt follows a pointer to a compound value only at the top. */
  readonly isTop: boolean
}

/** Whether a verb can print every value of the type. It has a stack of its own, since structs nest to any depth. */
export function canPrint(accepts: Accepts, type: Type): boolean {
  if (accepts === Accepts.Anything || !isValid(type.underlying) || isUnknown(type)) return true
  if (accepts === Accepts.Error) return convertible(type, errorType)
  const pending: Printed[] = [{ type, isTop: true }]
  const seen = new Set<Type>()
  for (let next = pending.pop(); next; next = pending.pop()) {
    const verdict = judge(accepts, next, seen)
    if (verdict === false) return false
    if (verdict !== true) for (const part of verdict.toReversed()) pending.push(part)
  }
  return true
}

/** For a type parameter that a verb cannot print, a remark that names the term at fault; else nothing. */
export function termAtFault(accepts: Accepts, type: Type): string {
  const actual = unalias(type)
  if (actual.kind !== 'TypeParam' || accepts === Accepts.Error) return ''
  const term = specificTerms(actual).find((each) => !canPrint(accepts, each.type))
  return term ? ` (contains ${term})` : ''
}

/** Whether the verb fits the value, or else the parts that decide it. */
function judge(accepts: Accepts, { type, isTop }: Printed, seen: Set<Type>): boolean | Printed[] {
  const wantsString = (accepts & Accepts.String) !== 0
  if (mayFormatItself(type) || (wantsString && stringMethodsOf(type).some(isCalledByFmt))) return true
  const actual = unalias(type)
  const shape = actual.kind === 'TypeParam' ? actual : actual.underlying
  if (shape.kind === 'Basic') return (accepts & acceptedAs(shape)) !== 0
  if (seen.has(shape)) return true
  seen.add(shape)

  const wantsAddress = accepts === Accepts.Pointer
  const part = (inner: Type): Printed => ({ type: inner, isTop: false })
  switch (shape.kind) {
    case 'TypeParam': {
      const terms = specificTerms(shape)
      if (terms.length === 0) return typeSetOf(shape.underlying).terms.isEmpty
      return terms.map((term) => ({ type: term.type, isTop }))
    }
    case 'Signature':
      return wantsAddress
    case 'Chan':
      return (accepts & Accepts.Pointer) !== 0
    case 'Map':
      return wantsAddress || [part(shape.key), part(shape.element)]
    case 'Array':
    case 'Slice':
      if (wantsString && isBasicKind(shape.element, BasicKind.Uint8)) return true
      return (wantsAddress && shape.kind === 'Slice') || [part(shape.element)]
    case 'Pointer':
      if (wantsAddress || isTypeParam(shape.element) || isUnknown(shape.element)) return true
      if (!['Struct', 'Array', 'Slice', 'Map'].includes(shape.element.underlying.kind))
        return (accepts & Accepts.Pointer) !== 0
      return isTop && [part(shape.element.underlying)]
    case 'Struct':
      // The methods of an unexported field are out of fmt's reach.
      if (wantsString && shape.fields.some((field) => !field.exported && needsMethod(field.type))) return false
      return shape.fields.map((field) => part(field.type))
    default:
      return false
  }
}

function acceptedAs({ basicKind, info }: Basic): Accepts {
  if (basicKind === BasicKind.Invalid || basicKind === BasicKind.Unknown || basicKind === BasicKind.UnknownC)
    return Accepts.Anything
  if (basicKind === BasicKind.UnsafePointer) return Accepts.Pointer | Accepts.Integer
  if (basicKind === BasicKind.Uint8 || basicKind === BasicKind.Int32 || basicKind === BasicKind.UntypedRune)
    return Accepts.Character | Accepts.Integer
  if (info & BasicInfo.Integer) return Accepts.Integer
  if (info & BasicInfo.Numeric) return Accepts.Float
  if (info & BasicInfo.String) return Accepts.String
  return info & BasicInfo.Boolean ? Accepts.Boolean : Accepts.Nothing
}

/** Whether the value may be a `fmt.Formatter`, which decides for itself what verbs and flags mean. */
export function mayFormatItself(type: Type): boolean {
  if (isInterface(type)) return true
  const signature = methodOf(type, 'Format')?.signature
  if (signature?.params.length !== 2 || signature.results.length !== 0) return false
  const [state, verb] = signature.params
  return isNamed(state.type, 'fmt', 'State') && isPredeclared(verb.type, BasicKind.Int32)
}

/** The methods by which fmt may turn the value into a string. */
function stringMethodsOf(type: Type): Func[] {
  return ['Error', 'String'].flatMap((name) => methodOf(type, name) ?? []).filter(takesNothingGivesString)
}

/** A type parameter counts if all of its types are errors. */
function needsMethod(type: Type): boolean {
  return stringMethodsOf(type).length > 0 || (isTypeParam(type) && convertible(type, errorType))
}

/** A generic method implements no interface. Like go vet, it overlooks that for `String`. */
function isCalledByFmt({ name, signature }: Func): boolean {
  return name === 'String' || signature.typeParams.length === 0
}

/** The `String` or `Error` method whose own receiver this operand is, so that printing it would never end. */
export function recursiveMethodOf({ info }: Pass, operand: Expr): Func | undefined {
  const name = operand.kind === 'UnaryExpr' && operand.op === Token.And ? operand.x : operand
  const receiver = name.kind === 'Ident' ? info.objectOf(name) : undefined
  const type = info.typeOf(operand)
  if (receiver?.kind !== 'Var' || receiver.varKind !== 'receiver' || !type || mayFormatItself(type)) return undefined
  return stringMethodsOf(type).find((method) => method.origin.signature.receiver === receiver)
}

/** A named function type may be meant to be printed. */
export function isUncalledFunction({ info }: Pass, operand: Expr): boolean {
  return info.typeOf(operand)?.kind === 'Signature'
}
