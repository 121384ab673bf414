/** What package fmt does with a value of a given type. */
import type { Pass } from '@gotc/analysis'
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
  isValid,
  type Type,
  unalias,
} from '@gotc/types'
import { convertible, specificTerms } from '@gotc/typesets'
import { isNamed, isPredeclared, methodOf, takesNothingGivesString } from '../support/types'
import { Accepts } from './verbs'

/** Whether a verb can print every value of the type. */
export function canPrint(accepts: Accepts, type: Type): boolean {
  if (accepts === Accepts.Anything || !isValid(type.underlying)) return true
  return accepts === Accepts.Error ? convertible(type, errorType) : matches(accepts, type, true, new Set())
}

/** fmt applies the verb to each element of a compound value, and follows a pointer to one only at the top. */
function matches(accepts: Accepts, type: Type, isTop: boolean, seen: Set<Type>): boolean {
  const wantsString = (accepts & Accepts.String) !== 0
  if (mayFormatItself(type) || (wantsString && stringMethodsOf(type).length > 0)) return true
  const actual = unalias(type)
  const shape = actual.kind === 'TypeParam' ? actual : actual.underlying
  if (shape.kind === 'Basic') return (accepts & acceptedAs(shape)) !== 0
  if (seen.has(shape)) return true
  seen.add(shape)

  const wantsAddress = accepts === Accepts.Pointer
  const part = (inner: Type): boolean => matches(accepts, inner, false, seen)
  switch (shape.kind) {
    case 'TypeParam': {
      const terms = specificTerms(shape)
      return terms.length > 0 && terms.every((term) => matches(accepts, term.type, isTop, seen))
    }
    case 'Signature':
      return wantsAddress
    case 'Chan':
      return (accepts & Accepts.Pointer) !== 0
    case 'Map':
      return wantsAddress || (part(shape.key) && part(shape.element))
    case 'Array':
    case 'Slice':
      if (wantsString && isBasicKind(shape.element, BasicKind.Uint8)) return true
      return (wantsAddress && shape.kind === 'Slice') || part(shape.element)
    case 'Pointer':
      if (wantsAddress || isTypeParam(shape.element)) return true
      if (!['Struct', 'Array', 'Slice', 'Map'].includes(shape.element.underlying.kind))
        return (accepts & Accepts.Pointer) !== 0
      return isTop && part(shape.element.underlying)
    case 'Struct':
      // The methods of an unexported field are out of fmt's reach.
      return shape.fields.every(
        (field) => part(field.type) && (field.exported || !wantsString || stringMethodsOf(field.type).length === 0),
      )
    default:
      return false
  }
}

function acceptedAs({ basicKind, info }: Basic): Accepts {
  // Types from C are unknown.
  if (basicKind === BasicKind.Invalid) return Accepts.Anything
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
