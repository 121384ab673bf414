import { unquote } from '@gotc/constant'
import type { Expr, Field, Ident, StructType } from '@gotc/syntax'
import { BasicKind, basicTypes, isTypeParam, Struct, type Type, unalias, type Var } from '@gotc/types'
import { newVariable } from '../declarations/scopes'
import { message } from '../diagnostics/message'
import { otherDeclaration, report } from '../diagnostics/report'
import { recordDefinition } from '../record'
import type { Checker } from '../state/checker'
import { isFromC } from '../unknown/cgo'
import { checkValueType } from './type-expression'

export function checkStructType(checker: Checker, syntax: StructType): Struct {
  const fields: Var[] = []
  const tags: string[] = []
  const byName = new Map<string, Var>()
  const add = (name: Ident, type: Type, { tag, names }: Field): void => {
    const field = newVariable(checker, name, type, 'field')
    field.embedded = names.length === 0
    const other = byName.get(name.name)
    if (other !== undefined) {
      report(checker, name, 'DuplicateDecl', `${name.name} redeclared`, otherDeclaration(other))
      return
    }
    if (name.name !== '_') byName.set(name.name, field)
    if (tag !== null) {
      while (tags.length < fields.length) tags.push('')
      tags.push(unquote(tag.value) ?? '')
    }
    fields.push(field)
    recordDefinition(checker, name, field)
  }

  for (const field of syntax.fields.list) {
    const type = checkValueType(checker, field.type)
    for (const name of field.names) add(name, type, field)
    if (field.names.length > 0) continue
    const name = embeddedName(field.type)
    if (name === null) {
      const { pos, end } = field.type
      report(
        checker,
        field.type,
        'InvalidSyntaxTree',
        message`invalid syntax tree: embedded field type ${field.type} has no name`,
      )
      add({ kind: 'Ident', pos, end, namePos: pos, name: '_' }, basicTypes.invalid, field)
    } else {
      add(name, type, field)
      checker.later(() => checkEmbeddable(checker, field.type, type))
    }
  }
  return new Struct(fields, tags)
}

function embeddedName(type: Expr): Ident | null {
  switch (type.kind) {
    case 'Ident':
      return type
    case 'SelectorExpr':
      return type.sel
    case 'StarExpr':
      return type.x.kind === 'StarExpr' ? null : embeddedName(type.x)
    case 'IndexExpr':
    case 'IndexListExpr':
      return embeddedName(type.x)
    default:
      return null
  }
}

/** An embedded field is `T` or `*T`, where `T` is no pointer or type parameter, and `*T` no pointer to an interface. */
function checkEmbeddable(checker: Checker, syntax: Expr, type: Type): void {
  const actual = unalias(type)
  const base = actual.kind === 'Pointer' ? actual.element : actual
  const { underlying } = base
  if (isFromC(checker, syntax.kind === 'StarExpr' ? syntax.x : syntax)) {
    report(checker, syntax, 'InvalidPtrEmbed', 'cannot embed C type')
  } else if (underlying.kind === 'Basic' && underlying.basicKind === BasicKind.UnsafePointer) {
    report(checker, syntax, 'InvalidPtrEmbed', 'embedded field type cannot be unsafe.Pointer')
  } else if (underlying.kind === 'Pointer') {
    report(checker, syntax, 'InvalidPtrEmbed', 'embedded field type cannot be a pointer')
  } else if (isTypeParam(base)) {
    report(checker, syntax, 'MisplacedTypeParam', 'embedded field type cannot be a (pointer to a) type parameter')
  } else if (underlying.kind === 'Interface' && base !== actual) {
    report(checker, syntax, 'InvalidPtrEmbed', 'embedded field type cannot be a pointer to an interface')
  }
}
