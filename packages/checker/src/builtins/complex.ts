import { imag, makeComplex, real, sign, toFloat } from '@gotc/constant'
import type { CallExpr } from '@gotc/syntax'
import {
  BasicInfo,
  BasicKind,
  basicTypes,
  Interface,
  isBasic,
  isTypeParam,
  Term,
  type Type,
  TypeName,
  TypeParam,
  Union,
  unalias,
} from '@gotc/types'
import { derive, isUntyped } from '@gotc/types/internal'
import { specificTerms } from '@gotc/typesets'
import { allBasic, mayBeIdentical } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { derivedResult } from '../experiments/complex-params'
import { convertImplicitly } from '../expressions/values/untyped'
import type { Checker } from '../state/checker'
import { Mode, Operand, unfoldedMode } from '../state/operand'
import { resultOf } from './builtin'

/** Each complex type with the type of its parts. */
const PAIRS = [
  { complex: basicTypes.complex64, part: basicTypes.float32 },
  { complex: basicTypes.complex128, part: basicTypes.float64 },
  { complex: basicTypes.untypedComplex, part: basicTypes.untypedFloat },
]

function basicKindOf({ underlying }: Type): BasicKind {
  return underlying.kind === 'Basic' ? underlying.basicKind : BasicKind.Invalid
}

function isTypeParamOf(type: Type, info: BasicInfo): boolean {
  return isTypeParam(type) && allBasic(type, info)
}

const CODES = { complex: 'InvalidComplex', real: 'InvalidReal', imag: 'InvalidImag' } as const

/** Go rejects a type parameter here, but goes on with a like-named one whose terms are those of the result. */
function resultForTypeParam(checker: Checker, operand: Operand, name: keyof typeof CODES): Type {
  const derivation = name === 'complex' ? 'ComplexOf' : 'FloatOf'
  const typeParam = unalias(operand.type)
  if (checker.experiments.complexParams || typeParam.kind !== 'TypeParam') return derivedResult(derivation, typeParam)
  report(
    checker,
    operand,
    CODES[name],
    message`${operand} not supported as argument to built-in ${name} for go1.18 (see go.dev/issue/50937)`,
  )
  const terms = specificTerms(typeParam).map(({ tilde, type }) => new Term(tilde, derive(derivation, type)))
  return new TypeParam(new TypeName(typeParam.object.name, null, checker.pkg), new Interface([], [new Union(terms)]))
}

export function checkComplex(checker: Checker, call: CallExpr, [x, y]: Operand[]): Operand | null {
  const isConstant = x.mode === Mode.Constant && y.mode === Mode.Constant
  if (!isUntyped(x.type)) convertImplicitly(checker, y, x.type)
  else if (!isUntyped(y.type)) convertImplicitly(checker, x, y.type)
  else {
    for (const part of [x, y]) {
      // An untyped number that is not constant holds a shift, which this conversion then rejects.
      if (!isConstant) convertImplicitly(checker, part, basicTypes.float64)
      else if (isBasic(part.type, BasicInfo.Numeric) && sign(imag(part.value)) === 0)
        part.type = basicTypes.untypedFloat
    }
  }
  if (x.isInvalid || y.isInvalid) return null
  if (!mayBeIdentical(x.type, y.type)) {
    report(checker, x, 'InvalidComplex', message`invalid operation: ${call} (mismatched types ${x.type} and ${y.type})`)
    return null
  }
  if (isTypeParamOf(x.type, BasicInfo.Float))
    return resultOf(checker, call, resultForTypeParam(checker, x, 'complex'), [x.type, x.type])
  const type = PAIRS.find(({ part }) => part.basicKind === basicKindOf(x.type))?.complex
  if (type === undefined) {
    report(
      checker,
      x,
      'InvalidComplex',
      message`invalid argument: arguments have type ${x.type}, expected floating-point`,
    )
    return null
  }
  if (!isConstant) return resultOf(checker, call, type, [x.type, x.type]).become(unfoldedMode(x, y), type)
  return new Operand(Mode.Constant, call, type, makeComplex(toFloat(x.value), toFloat(y.value)))
}

export function checkPart(checker: Checker, call: CallExpr, operand: Operand, name: 'real' | 'imag'): Operand | null {
  const isConstant = operand.mode === Mode.Constant
  if (!isConstant) convertImplicitly(checker, operand, basicTypes.complex128)
  else if (isUntyped(operand.type) && isBasic(operand.type, BasicInfo.Numeric)) operand.type = basicTypes.untypedComplex
  if (operand.isInvalid) return null
  if (isTypeParamOf(operand.type, BasicInfo.Complex))
    return resultOf(checker, call, resultForTypeParam(checker, operand, name), [operand.type])
  const type = PAIRS.find(({ complex }) => complex.basicKind === basicKindOf(operand.type))?.part
  if (type === undefined) {
    report(
      checker,
      operand,
      CODES[name],
      message`invalid argument: argument has type ${operand.type}, expected complex type`,
    )
    return null
  }
  if (!isConstant) return resultOf(checker, call, type, [operand.type]).become(unfoldedMode(operand), type)
  return new Operand(Mode.Constant, call, type, name === 'real' ? real(operand.value) : imag(operand.value))
}
