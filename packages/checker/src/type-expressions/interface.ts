import type { Expr, Field, InterfaceType } from '@gotc/syntax'
import { basicTypes, compareMembers, Func, Interface, isValid, type Named, type Type, Var } from '@gotc/types'
import { MAX_UNION_TERMS, typeSetOf } from '@gotc/typesets'
import { mayBeIdentical, termsOfUnion } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { otherDeclaration, report, type Where } from '../diagnostics/report'
import { recordDefinition } from '../record'
import type { Checker } from '../state/checker'
import { allows, requireVersion } from '../versions'
import { checkType } from './type-expression'
import { checkTypeElement } from './union'

/** `owner` is the defined type that the interface is declared as, which then receives its methods. */
export function checkInterfaceType(checker: Checker, syntax: InterfaceType, owner: Named | null): Interface {
  const methods: Func[] = []
  const embeddeds: Type[] = []
  const embeddedSyntax: Expr[] = []
  const type = new Interface(methods, embeddeds)
  for (const field of syntax.methods.list) {
    if (field.names.length === 0) {
      embeddeds.push(checkTypeElement(checker, field.type))
      embeddedSyntax.push(field.type)
      continue
    }
    const method = checkMethod(checker, field, owner ?? type)
    if (method !== null) methods.push(method)
  }
  methods.sort(compareMembers)
  if (methods.length + embeddeds.length > 0)
    checker.later(() => checkElements(checker, type, embeddeds, embeddedSyntax))
  return type
}

/** The interface that a constraint such as `~int | string` is short for. */
export function checkImplicitInterface(checker: Checker, syntax: Expr): Interface {
  const embeddeds = [checkTypeElement(checker, syntax)]
  const type = new Interface([], embeddeds, true)
  checker.later(() => checkElements(checker, type, embeddeds, [syntax]))
  return type
}

function checkMethod(checker: Checker, { names: [name], type }: Field, receiverType: Type): Func | null {
  if (name.name === '_') {
    report(checker, name, 'BlankIfaceMethod', 'methods must have a unique non-blank name')
    return null
  }
  const signature = checkType(checker, type)
  if (signature.kind !== 'Signature') return null
  const { source } = checker.environment.file
  signature.receiver = new Var('', receiverType, 'receiver', checker.pkg, source, name.pos)
  const method = new Func(name.name, signature, checker.pkg, source, name.pos)
  recordDefinition(checker, name, method)
  return method
}

/** What can only be judged once the embedded types are complete: clashes of methods, and the language version. */
function checkElements(checker: Checker, type: Interface, embeddeds: Type[], embeddedSyntax: readonly Expr[]): void {
  const seen = new Map<string, Func>()
  const add = (method: Func, where: Where, mayRepeat: boolean): void => {
    const other = seen.get(method.id)
    if (other === undefined) seen.set(method.id, method)
    else if (!mayRepeat || !mayBeIdentical(method.type, other.type)) {
      report(checker, where, 'DuplicateDecl', `duplicate method ${method.name}`, otherDeclaration(other))
    }
  }
  for (const method of type.explicitMethods) add(method, method, false)

  embeddeds.forEach((embedded, index) => {
    const where = embeddedSyntax[index]
    const { underlying } = embedded
    if (!allows(checker, 18) && rejectConstraintElement(checker, where, embedded)) {
      // It no longer counts, so that the interface can still be used as its author meant.
      embeddeds[index] = basicTypes.invalid
      type.typeSetCache = null
    } else if (underlying.kind === 'Interface') {
      for (const method of typeSetOf(underlying).methods) add(method, where, allows(checker, 14))
    } else if (underlying.kind === 'Union' && termsOfUnion(underlying) === null) {
      report(
        checker,
        where,
        'InvalidUnion',
        `cannot handle more than ${MAX_UNION_TERMS} union terms (implementation limitation)`,
      )
    }
  })
}

/** Before Go 1.18 an interface could embed only plain interfaces. Tells whether `embedded` is something else. */
function rejectConstraintElement(checker: Checker, where: Expr, embedded: Type): boolean {
  const { underlying } = embedded
  if (!isValid(underlying) || underlying === basicTypes.unknown) return false
  if (underlying.kind === 'Interface' && typeSetOf(underlying).isMethodSet) return false
  const what =
    underlying.kind === 'Interface'
      ? 'constraint interface'
      : underlying.kind === 'Union'
        ? 'interface element'
        : 'non-interface type'
  return !requireVersion(checker, where, 18, message`embedding ${what} ${embedded}`)
}
