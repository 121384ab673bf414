import type { SelectorExpr } from '@gotc/syntax'
import { type Func, type GoObject, type PkgName, Signature, type Type, unalias, Var } from '@gotc/types'
import { lookupFieldOrMethod, Selection, type SelectionKind } from '@gotc/typesets'
import type { Checker } from '../checker'
import { requireComplete } from '../declarations/cycles'
import { addDependency, resolveObject } from '../declarations/resolve'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { recordUse } from '../facts/record'
import { checkValueOrType } from './expression'
import { Mode, Operand } from './operand'
import { reportFailedLookup, reportUndeclaredImport } from './unknown-members'

/** `x.f`: a qualified identifier, a field, a method value or a method expression. */
export function checkSelector(checker: Checker, syntax: SelectorExpr, wantType: boolean): Operand {
  // Most names are no import's, which one look at the file's scope settles.
  if (syntax.x.kind === 'Ident' && checker.environment.file.scope.lookup(syntax.x.name) !== undefined) {
    const object = checker.environment.scope.resolve(syntax.x.name)
    if (object?.kind === 'PkgName') {
      recordUse(checker, syntax.x, object)
      return checkQualifiedIdentifier(checker, syntax, object)
    }
  }

  const base = checkValueOrType(checker, syntax.x, false)
  if (base.isInvalid) return Operand.invalid(syntax)
  if (base.mode === Mode.Builtin) {
    report(checker, syntax.sel, 'UncalledBuiltin', message`invalid use of ${base} in selector expression`)
    return Operand.invalid(syntax)
  }
  if (!(wantType && isInstance(base.type)) && !requireComplete(checker, base.type)) return Operand.invalid(syntax)
  // No member is a type. Saying so now spares a lookup in a type that may be incomplete.
  if (wantType) {
    report(checker, syntax.sel, 'NotAType', message`${syntax} is not a type`)
    return Operand.invalid(syntax)
  }
  if (checker.inProgress.length > 0 && !requireComplete(checker, dereferenced(base.type)))
    return Operand.invalid(syntax)
  return selectMember(checker, syntax, base)
}

function isInstance(type: Type): boolean {
  const actual = unalias(type)
  return actual.kind === 'Named' && actual.origin !== actual
}

function dereferenced(type: Type): Type {
  const { underlying } = type
  return underlying.kind === 'Pointer' ? underlying.element : type
}

function selectMember(checker: Checker, syntax: SelectorExpr, base: Operand): Operand {
  const found = lookupFieldOrMethod(base.type, base.mode === Mode.Variable, checker.pkg, syntax.sel.name)
  if (found.object === undefined) {
    reportFailedLookup(checker, syntax, base, found.failure)
    return Operand.invalid(syntax)
  }
  const { object, index, indirect } = found
  if (object.kind === 'Var' && base.mode === Mode.Type) {
    report(
      checker,
      syntax.x,
      'MissingFieldOrMethod',
      message`operand for field selector ${object.name} must be value of type ${base.type}`,
    )
    return Operand.invalid(syntax)
  }
  const kind: SelectionKind = object.kind === 'Var' ? 'field' : base.mode === Mode.Type ? 'methodexpr' : 'method'
  recordUse(checker, syntax.sel, object)
  checker.info?.selections.set(syntax, new Selection(kind, base.type, object, index, indirect))
  base.expression = syntax
  if (object.kind === 'Var')
    return base.become(base.mode === Mode.Variable || indirect ? Mode.Variable : Mode.Value, object.type)
  addDependency(checker, object)
  if (checker.inProgress.includes(object)) {
    resolveObject(checker, object)
    if (kind === 'methodexpr') {
      report(checker, syntax, 'InvalidDeclCycle', 'illegal cycle in method declaration')
      return base.invalidate()
    }
  }
  return base.become(
    Mode.Value,
    kind === 'method' ? object.signature.withReceiver(null) : methodExpressionType(object, base.type),
  )
}

/** The receiver becomes the first parameter, and is named only if the others are. */
function methodExpressionType({ signature, package: pkg }: Func, receiverType: Type): Signature {
  const { receiver, params, results, variadic, typeParams } = signature
  const name = params.length > 0 && params[0].name !== '' ? receiver?.name || '_' : ''
  const first = new Var(name, receiverType, 'parameter', pkg, receiver?.file, receiver?.pos)
  return new Signature([first, ...params], results, variadic, typeParams)
}

function checkQualifiedIdentifier(checker: Checker, syntax: SelectorExpr, packageName: PkgName): Operand {
  checker.usedImports.add(packageName)
  const { imported } = packageName
  const { name } = syntax.sel
  const object = imported.scope.lookup(name)
  if (object === undefined) {
    if (!imported.fake) reportUndeclaredImport(checker, syntax, imported)
    return Operand.invalid(syntax)
  }
  if (!object.exported)
    report(checker, syntax.sel, 'UnexportedName', `name ${name} not exported by package ${imported.name}`)
  recordUse(checker, syntax.sel, object)
  const operand = new Operand(modeOf(object), syntax, object.type)
  if (object.kind === 'Const') operand.value = object.value
  else if (object.kind === 'Builtin') operand.builtin = name
  return operand
}

function modeOf(object: GoObject): Mode {
  switch (object.kind) {
    case 'Const':
      return Mode.Constant
    case 'TypeName':
      return Mode.Type
    case 'Var':
      return Mode.Variable
    case 'Builtin':
      return Mode.Builtin
    default:
      return Mode.Value
  }
}
