import type { SelectorExpr } from '@gotc/syntax'
import {
  basicTypes,
  type Func,
  type GoObject,
  isExported,
  type PkgName,
  Signature,
  type Type,
  unalias,
  Var,
} from '@gotc/types'
import { cPackage } from '@gotc/types/internal'
import { lookupFieldOrMethod, Selection, type SelectionKind } from '@gotc/typesets'
import { requireComplete } from '../../declarations/cycles/cycles'
import { addDependency, resolveObject } from '../../declarations/package/resolve'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { recordUse } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { absentImportNamed, mayBeDotImported } from '../../unknown/absent-imports'
import { selectFromC } from '../../unknown/cgo'
import { unknownMemberType } from '../../unknown/types'
import { checkValueOrType } from '../expression'
import { constantMode } from '../identifier'
import { reportFailedLookup, reportUndeclaredImport } from './missing-members'

/** `x.f`: a qualified identifier, a field, a method value or a method expression. */
export function checkSelector(checker: Checker, syntax: SelectorExpr, wantType: boolean): Operand {
  if (syntax.x.kind === 'Ident') {
    const packageName = packageNamed(checker, syntax.x.name, syntax)
    if (packageName !== undefined) {
      recordUse(checker, syntax.x, packageName)
      return checkQualifiedIdentifier(checker, syntax, packageName)
    }
  }

  const base = checkValueOrType(checker, syntax.x)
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

function packageNamed(checker: Checker, name: string, syntax: SelectorExpr): PkgName | undefined {
  const { file, scope } = checker.environment
  if (file.cgoImport !== null && name === 'C') return file.cgoImport
  // Most names are no import's, which one look at the file's scope settles.
  if (file.namelessImports.length === 0 && file.scope.lookup(name) === undefined) return undefined
  const object = scope.resolve(name)
  if (object === undefined)
    return mayBeDotImported(checker, name) ? undefined : absentImportNamed(checker, name, syntax)
  return object.kind === 'PkgName' ? object : undefined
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
  // Nothing can hide a type's own member, which is what most selectors name.
  const isOwn = found.object !== undefined && found.index.length === 1
  const unknown = isOwn ? undefined : unknownMemberType(base.type, syntax.sel.name, found)
  if (unknown !== undefined) return new Operand(base.mode === Mode.Type ? Mode.Value : Mode.Variable, syntax, unknown)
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
    if (imported.absent) return selectFromAbsent(checker, syntax, packageName)
    if (!imported.fake) reportUndeclaredImport(checker, syntax, imported)
    return Operand.invalid(syntax)
  }
  if (!object.exported && imported !== cPackage)
    report(checker, syntax.sel, 'UnexportedName', `name ${name} not exported by package ${imported.name}`)
  recordUse(checker, syntax.sel, object)
  const operand = new Operand(modeOf(checker, object), syntax, object.type)
  if (object.kind === 'Const') operand.value = object.value
  else if (object.kind === 'Builtin') operand.builtin = name
  return operand
}

function modeOf(checker: Checker, object: GoObject): Mode {
  switch (object.kind) {
    case 'Const':
      return constantMode(checker, object)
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

function selectFromAbsent(checker: Checker, syntax: SelectorExpr, { imported, name }: PkgName): Operand {
  const { sel } = syntax
  if (imported === cPackage) return selectFromC(syntax)
  if (!isExported(sel.name)) report(checker, sel, 'UnexportedName', `name ${sel.name} not exported by package ${name}`)
  return new Operand(Mode.Unknown, syntax, basicTypes.unknown)
}
