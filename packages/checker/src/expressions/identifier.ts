import { UNDETERMINED } from '@gotc/constant/internal'
import type { Ident } from '@gotc/syntax'
import {
  anyType,
  basicTypes,
  type Const,
  comparableType,
  type GoObject,
  isValid,
  universe,
  type Var,
} from '@gotc/types'
import { addDependency, resolveObject } from '../declarations/package/resolve'
import { report } from '../diagnostics/report'
import { suggestInScope } from '../diagnostics/suggestions'
import { recordUse } from '../record'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { mayBeDotImported } from '../unknown/absent-imports'
import { mayBeGenerated } from '../unknown/cgo'
import { requireVersion } from '../versions'

const IOTA = universe.lookup('iota')

/** @param wantType Whether only a type can stand here. */
export function checkIdentifier(checker: Checker, syntax: Ident, wantType: boolean): Operand {
  const { scope, file } = checker.environment
  const object = scope.resolve(syntax.name) ?? checker.extraPredeclared.get(syntax.name)
  if (object === undefined) return reportUnresolved(checker, syntax)
  const isSince18 = object === anyType.object || object === comparableType.object
  if (isSince18 && !requireVersion(checker, syntax, 18, `predeclared ${syntax.name}`)) return Operand.invalid(syntax)
  recordUse(checker, syntax, object)
  if (object.kind === 'Var') {
    if (object.package === checker.pkg) object.used = true
    // Most names are of local variables, which none of the rules below concern.
    if (object.varKind !== 'package' && object.knownType !== null && !wantType) return variableOperand(syntax, object)
  }

  if (wantType && object.kind !== 'TypeName') {
    report(checker, syntax, 'NotAType', `${object.name} (${describe(object)}) is not a type`)
    return Operand.invalid(syntax)
  }
  // A type that is in progress is resolved again, so that the cycle is judged. Other cycles have better messages elsewhere.
  if (object.package === checker.pkg && (object.knownType === null || (wantType && checker.inProgress.length > 0))) {
    resolveObject(checker, object)
  }
  const dotImport = file.dotImported.size > 0 ? file.dotImported.get(object) : undefined
  if (dotImport !== undefined) checker.usedImports.add(dotImport)
  if (object.parent === checker.pkg.scope && object.kind !== 'TypeName') addDependency(checker, object)
  return object === IOTA ? checkIota(checker, syntax, object) : operandFor(checker, syntax, object)
}

function variableOperand(syntax: Ident, { type }: Var): Operand {
  return new Operand(isValid(type) ? Mode.Variable : Mode.Invalid, syntax, type)
}

function reportUnresolved(checker: Checker, syntax: Ident): Operand {
  const { name } = syntax
  if (mayBeDotImported(checker, name) || mayBeGenerated(checker, name))
    return new Operand(Mode.Unknown, syntax, basicTypes.unknown)
  if (name === '_') report(checker, syntax, 'InvalidBlank', 'cannot use _ as value or type')
  else
    report(checker, syntax, 'UndeclaredName', `undefined: ${name}`, {
      suggestion: suggestInScope(checker, name, checker.environment.scope),
    })
  return Operand.invalid(syntax)
}

function checkIota(checker: Checker, syntax: Ident, object: GoObject): Operand {
  const { iota } = checker.environment
  if (iota !== null) return new Operand(Mode.Constant, syntax, object.type, iota)
  report(checker, syntax, 'InvalidIota', 'cannot use iota outside constant declaration')
  return Operand.invalid(syntax)
}

function operandFor(checker: Checker, syntax: Ident, object: GoObject): Operand {
  const { type } = object
  switch (object.kind) {
    case 'Var':
      return variableOperand(syntax, object)
    case 'TypeName':
      return new Operand(Mode.Type, syntax, type)
    case 'Const':
      return new Operand(isValid(type) ? constantMode(checker, object) : Mode.Invalid, syntax, type, object.value)
    case 'Func':
    case 'Nil':
      return new Operand(Mode.Value, syntax, type)
    case 'Builtin': {
      const operand = new Operand(Mode.Builtin, syntax, type)
      operand.builtin = object.name
      return operand
    }
    case 'PkgName':
      report(checker, syntax, 'InvalidPkgUse', `use of package ${object.name} not in selector`)
      return Operand.invalid(syntax)
    case 'Label':
      return Operand.invalid(syntax)
  }
}

/** Export data does not tell an undetermined value from one in error, and another package's errors are not ours to echo. */
export function constantMode(checker: Checker, { value, package: pkg }: Const): Mode {
  return value.kind === 'unknown' && (value === UNDETERMINED || pkg !== checker.pkg)
    ? Mode.MaybeConstant
    : Mode.Constant
}

const VARIABLE_WORDS = {
  package: 'package-level variable',
  local: 'local variable',
  receiver: 'receiver',
  parameter: 'parameter',
  result: 'result variable',
  field: 'struct field',
} as const

const OBJECT_WORDS = {
  Const: 'constant',
  TypeName: 'type',
  Func: 'function',
  PkgName: 'package name',
  Label: 'label',
  Builtin: 'built-in function',
  Nil: 'untyped nil',
} as const

function describe(object: GoObject): string {
  return object.kind === 'Var' ? VARIABLE_WORDS[object.varKind] : OBJECT_WORDS[object.kind]
}
