import type { FieldList, FuncType } from '@gotc/syntax'
import { type Scope, type Signature, Slice, type Type, Var } from '@gotc/types'
import { closeScope, declare, newVariable, openScope } from '../declarations/scopes'
import { report } from '../diagnostics/report'
import { recordImplicit, recordType } from '../record'
import type { Checker } from '../state/checker'
import { Mode } from '../state/operand'
import { hasFields } from '../syntax-helpers'
import { checkReceiver } from './receiver'
import { checkValueType } from './type-expression'
import { declareTypeParams } from './type-parameters'

/** Fills in `signature`, and returns the scope of its parameters, which a body shares. */
export function checkSignature(
  checker: Checker,
  signature: Signature,
  syntax: FuncType,
  receivers: FieldList | null,
): Scope {
  const outer = openScope(checker, syntax, 'function')
  const { scope } = checker.environment
  const receiver = hasFields(receivers) ? checkReceiver(checker, signature, receivers, syntax.pos) : null
  if (syntax.typeParams !== null) declareTypeParams(checker, signature, syntax.typeParams)
  const params = checkParameters(checker, syntax.params, 'parameter')
  const results = syntax.results === null ? signature.results : checkParameters(checker, syntax.results, 'result')

  // The names come into scope only now: `func(int int) int` is legal.
  if (receiver !== null) declareNames(checker, receivers, [receiver], syntax.end)
  declareNames(checker, syntax.params, params, syntax.end)
  declareNames(checker, syntax.results, results, syntax.end)
  signature.receiver = receiver
  signature.params = params
  signature.results = results
  const last = syntax.params.list.at(-1)
  signature.variadic = last?.type.kind === 'Ellipsis' && last.names.length <= 1
  closeScope(checker, outer)
  return scope
}

function checkParameters(checker: Checker, { list }: FieldList, kind: 'parameter' | 'result'): Var[] {
  const variables: Var[] = []
  for (let index = 0; index < list.length; index++) {
    const field = list[index]
    let type: Type
    if (field.type.kind !== 'Ellipsis' || field.type.elt === null) type = checkValueType(checker, field.type)
    else if (kind === 'parameter' && index === list.length - 1 && field.names.length <= 1) {
      type = new Slice(checkValueType(checker, field.type.elt))
      recordType(checker, field.type, Mode.Type, type)
    } else {
      report(checker, field.type, 'InvalidSyntaxTree', 'invalid syntax tree: invalid use of ...')
      type = checkValueType(checker, field.type.elt)
    }
    for (const name of field.names) variables.push(newVariable(checker, name, type, kind))
    if (field.names.length > 0) continue
    const unnamed = new Var('', type, kind, checker.pkg, checker.environment.file.source, field.type.pos)
    recordImplicit(checker, field, unnamed)
    variables.push(unnamed)
  }
  // The copy has no spare room, and signatures are most of what a checked package keeps.
  return variables.slice()
}

function declareNames(checker: Checker, fields: FieldList | null, variables: readonly Var[], scopePos: number): void {
  if (fields === null) return
  let index = 0
  for (const { names } of fields.list) {
    if (names.length === 0) index++
    for (const name of names)
      if (index < variables.length) declare(checker, checker.environment.scope, name, variables[index++], scopePos)
  }
}
