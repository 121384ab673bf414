import type { Expr, Field, InterfaceType } from '@gotc/syntax'
import { compareMembers, Func, Interface, isValid, type Named, type Type, Var } from '@gotc/types'
import { identical, MAX_UNION_TERMS, termsOfUnion, typeSetOf } from '@gotc/typesets'
import type { Checker } from '../checker'
import { message } from '../diagnostics/message'
import { otherDeclaration, report, type Where } from '../diagnostics/report'
import { recordDefinition } from '../facts/record'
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
  if (methods.length + embeddeds.length > 0) checker.later(() => checkElements(checker, type, embeddedSyntax))
  return type
}

/** The interface that a constraint such as `~int | string` is short for. */
export function checkImplicitInterface(checker: Checker, syntax: Expr): Interface {
  const type = new Interface([], [checkTypeElement(checker, syntax)], true)
  checker.later(() => checkElements(checker, type, [syntax]))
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
function checkElements(checker: Checker, type: Interface, embeddedSyntax: readonly Expr[]): void {
  const seen = new Map<string, Func>()
  const add = (method: Func, where: Where, mayRepeat: boolean): void => {
    const other = seen.get(method.id)
    if (other === undefined) seen.set(method.id, method)
    else if (!mayRepeat || !identical(method.type, other.type)) {
      report(checker, where, 'DuplicateDecl', `duplicate method ${method.name}`, otherDeclaration(other))
    }
  }
  for (const method of type.explicitMethods) add(method, method, false)

  type.embeddeds.forEach((embedded, index) => {
    const where = embeddedSyntax[index]
    const { underlying } = embedded
    if (underlying.kind === 'Interface') {
      const isImported =
        embedded.kind === 'Named' && embedded.object.package !== checker.pkg && embedded.object.package !== null
      const typeSet = typeSetOf(underlying)
      if (
        isImported &&
        !typeSet.isMethodSet &&
        !requireVersion(checker, where, 18, message`embedding constraint interface ${embedded}`)
      )
        return
      for (const method of typeSet.methods) add(method, where, allows(checker, 14))
    } else if (underlying.kind === 'Union') {
      if (
        requireVersion(checker, where, 18, message`embedding interface element ${underlying}`) &&
        termsOfUnion(underlying) === null
      ) {
        report(
          checker,
          where,
          'InvalidUnion',
          `cannot handle more than ${MAX_UNION_TERMS} union terms (implementation limit)`,
        )
      }
    } else if (isValid(underlying))
      requireVersion(checker, where, 18, message`embedding non-interface type ${embedded}`)
  })
}
