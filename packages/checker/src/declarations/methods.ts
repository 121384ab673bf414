import type { Func, Named, TypeName } from '@gotc/types'
import { otherDeclaration, placeString, report } from '../diagnostics/report'
import type { Checker } from '../state/checker'

/** Adds the methods declared on a type to it. Their signatures are checked when they are needed. */
export function attachMethods(checker: Checker, object: TypeName, methods: readonly Func[] | null): void {
  const { type } = object
  if (methods === null || type.kind !== 'Named') return
  for (const method of methods) {
    const index = type.methodIndexOf(method.name, checker.pkg)
    if (index < 0) type.addMethod(method)
    else {
      const place = placeString(checker, type.methodAt(index))
      report(checker, method, 'DuplicateMethod', `method ${object.name}.${method.name} already declared at ${place}`)
    }
  }
  checker.later(() => reportFieldsNamedLikeMethods(checker, type))
}

function reportFieldsNamedLikeMethods(checker: Checker, type: Named): void {
  const { underlying } = type
  if (underlying.kind !== 'Struct') return
  for (const field of underlying.fields) {
    const index = type.methodIndexOf(field.name, field.package)
    if (index < 0) continue
    report(
      checker,
      type.methodAt(index),
      'DuplicateFieldAndMethod',
      `field and method with the same name ${field.name}`,
      otherDeclaration(field),
    )
  }
}
