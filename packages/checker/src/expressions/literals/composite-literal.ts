import { bitLength, type Constant, toInt } from '@gotc/constant'
import type { CompositeLit, Expr } from '@gotc/syntax'
import { ArrayType, basicTypes, isInterface, isUnknown, isValid, type MapType, type Type } from '@gotc/types'
import { UNKNOWN_LENGTH } from '@gotc/types/internal'
import { coreType } from '@gotc/typesets'
import { requireComplete } from '../../declarations/cycles/cycles'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { expandList } from '../../experiments/tuples/expansion'
import { recordType } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { checkType, checkValueType } from '../../type-expressions/type-expression'
import { checkUnknownElements } from '../../unknown/operations'
import { type Count, checkIndex, lengthOf, NOT_CONSTANT, successor } from '../access/indexing'
import { checkElement } from '../expression'
import { useExpressions } from '../use'
import { checkAssignable } from '../values/assignability'
import { ConstantSet } from './constant-set'
import { checkStructElements } from './struct-literal'

/** @param elidedType The type that the enclosing literal implies for this one, if there is such a literal. */
export function checkCompositeLiteral(checker: Checker, literal: CompositeLit, elidedType: Type | null): Operand {
  const elts = expandList(checker, literal.elts)
  const syntax = elts === literal.elts ? literal : { ...literal, elts: [...(elts ?? [])] }
  const written = syntax.type
  if (written?.kind === 'ArrayType' && written.len?.kind === 'Ellipsis') {
    const element = checkValueType(checker, written.elt)
    const array = new ArrayType(element, checkIndexedElements(checker, syntax.elts, element, NOT_CONSTANT))
    recordType(checker, written, Mode.Type, array)
    return new Operand(Mode.Value, syntax, array)
  }
  if (written === null && elidedType === null)
    report(checker, syntax, 'UntypedLit', 'missing type in composite literal')
  const type = written === null ? (elidedType ?? basicTypes.invalid) : checkType(checker, written)
  // Where the elided type is `*T`, `{…}` stands for `&T{…}`.
  const pointer = written === null ? coreType(type) : undefined
  const base = pointer?.kind === 'Pointer' ? pointer.element : type
  if (!requireComplete(checker, base)) return Operand.invalid(syntax)

  const core = coreType(base)
  if (core?.kind === 'Struct') checkStructElements(checker, syntax, base, core)
  else if (core?.kind === 'Slice') checkIndexedElements(checker, syntax.elts, core.element, NOT_CONSTANT)
  else if (core?.kind === 'Array') checkIndexedElements(checker, syntax.elts, core.element, lengthOf(core))
  else if (core?.kind === 'Map') checkMapElements(checker, syntax.elts, core)
  else if (core !== undefined && isUnknown(core)) checkUnknownElements(checker, syntax, core)
  else {
    // A key might be the name of a field, so only the values can be evaluated.
    useExpressions(
      checker,
      syntax.elts.map((element) => (element.kind === 'KeyValueExpr' ? element.value : element)),
    )
    if (core === undefined || isValid(core)) {
      const cause = core === undefined ? ' (no common underlying type)' : ''
      report(
        checker,
        syntax,
        'InvalidLit',
        message`invalid composite literal${written === null ? ' element' : ''} type ${type}${cause}`,
      )
      return Operand.invalid(syntax)
    }
  }
  return new Operand(Mode.Value, syntax, type)
}

/** Returns the length that the elements imply, or `UNKNOWN_LENGTH`. */
function checkIndexedElements(checker: Checker, elements: readonly Expr[], elementType: Type, length: Count): Count {
  const context = 'array or slice literal'
  // Without keys no index can repeat, and nothing need be remembered.
  const taken = elements.some((element) => element.kind === 'KeyValueExpr') ? new Set<Count>() : null
  let index: Count = 0
  let end: Count = 0
  // After a key whose value is not known, no index is until the next key.
  let isIndexKnown = true
  let isLengthKnown = true
  for (const element of elements) {
    let isIndexValid = length < 0 || index < length
    if (element.kind === 'KeyValueExpr') {
      const key = checkIndex(checker, element.key, length)
      isIndexValid = key !== null && key.value >= 0
      isIndexKnown = !key?.isUndetermined
      isLengthKnown &&= isIndexKnown
      if (key !== null && key.value >= 0) index = key.value
      else if (key !== null && isIndexKnown)
        report(checker, element, 'InvalidLitIndex', message`index ${element.key} must be integer constant`)
    } else if (!isIndexValid && isIndexKnown)
      report(checker, element, 'OversizeArrayLit', `index ${index} is out of bounds (>= ${length})`)

    if (taken !== null && isIndexValid && isIndexKnown) {
      if (taken.has(index)) report(checker, element, 'DuplicateLitKey', `duplicate index ${index} in ${context}`)
      taken.add(index)
    }
    index = successor(index)
    if (index > end) end = index
    const value = checkElement(checker, element.kind === 'KeyValueExpr' ? element.value : element, elementType)
    checkAssignable(checker, value, elementType, context)
  }
  return isLengthKnown ? end : UNKNOWN_LENGTH
}

function checkMapElements(checker: Checker, elements: readonly Expr[], map: MapType): void {
  const context = 'map literal'
  const keys = new ConstantSet(isInterface(map.key))
  for (const element of elements) {
    if (element.kind !== 'KeyValueExpr') {
      report(checker, element, 'MissingLitKey', 'missing key in map literal')
      continue
    }
    const key = checkElement(checker, element.key, map.key)
    if (!checkAssignable(checker, key, map.key, context)) continue
    if (key.mode === Mode.Constant && mustBeUnique(key.value) && keys.add(key) !== undefined) {
      report(checker, key, 'DuplicateLitKey', `duplicate key ${key.value} in map literal`)
      continue
    }
    checkAssignable(checker, checkElement(checker, element.value, map.element), map.element, context)
  }
}

/** Go does not look for duplicates among whole numbers that need more than 64 bits. */
function mustBeUnique(key: Constant): boolean {
  return key.kind === 'string' || bitLength(toInt(key)) <= 64
}
