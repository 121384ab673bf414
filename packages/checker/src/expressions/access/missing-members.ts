/** The errors for a field or method that is not there, with Go's hints at one that differs in case. */
import type { Ident, SelectorExpr } from '@gotc/syntax'
import { type Func, isExported, isValid, type Package, type Type, type Var } from '@gotc/types'
import { lookupFieldOrMethod } from '@gotc/typesets'
import { isPointerToInterface, lookupIgnoringCase, pointerToInterfaceReason } from '@gotc/typesets/internal'
import { type Message, message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { suggestExported, suggestMember } from '../../diagnostics/suggestions'
import type { Checker } from '../../state/checker'
import { Mode, type Operand } from '../../state/operand'

export function reportFailedLookup(
  checker: Checker,
  syntax: SelectorExpr,
  base: Operand,
  failure: 'missing' | 'ambiguous' | 'pointerReceiver',
): void {
  const { type } = base
  const { sel } = syntax
  if (!isValid(type.underlying)) return
  if (failure === 'ambiguous') report(checker, sel, 'AmbiguousSelector', message`ambiguous selector ${syntax}`)
  else if (failure === 'pointerReceiver') {
    const text =
      base.mode === Mode.Type
        ? message`invalid method expression ${type}.${sel} (needs pointer receiver (*${type}).${sel})`
        : message`cannot call pointer method ${sel} on ${type}`
    report(checker, sel, 'InvalidMethodExpr', text)
  } else {
    const why = isPointerToInterface(type) ? pointerToInterfaceReason(type) : describeMissing(checker, base, sel.name)
    report(checker, sel, 'MissingFieldOrMethod', message`${syntax} undefined (${why})`, {
      suggestion: suggestMember(checker, sel.name, type),
    })
  }
}

function describeMissing(checker: Checker, { type, mode }: Operand, name: string): Message {
  const similar = lookupIgnoringCase(type, mode === Mode.Variable, name).object
  const relation = similar && relate(checker, name, similar)
  const missing = message`type ${type} has no field or method ${name}`
  if (similar === undefined || relation === 'unrelated') return missing
  const what = `${similar.kind === 'Var' ? 'field' : 'method'} ${similar.name}`
  if (relation === 'inaccessible') return message`cannot refer to unexported ${what}`
  return message`${missing}, but does have ${relation === 'unexported' ? 'unexported ' : ''}${what}`
}

export function reportUnknownField(checker: Checker, key: Ident, type: Type, struct: Type): void {
  if (lookupFieldOrMethod(struct, false, checker.pkg, key.name).object !== undefined) {
    report(checker, key, 'MissingLitField', `${key.name} is not a field`)
    return
  }
  const similar = lookupIgnoringCase(struct, false, key.name).object
  const relation = similar && relate(checker, key.name, similar)
  const where = message`field ${key} in struct literal of type ${type}`
  let text = relation === 'inaccessible' ? message`cannot refer to unexported ${where}` : message`unknown ${where}`
  if (similar !== undefined && (relation === 'misspelled' || relation === 'unexported')) {
    text = message`${text}, but does have ${relation === 'unexported' ? 'unexported ' : ''}${similar.name}`
  }
  report(checker, key, 'MissingLitField', text, { suggestion: suggestMember(checker, key.name, type) })
}

/** Another package's member is mentioned only if it can be used, or if it differs in nothing but being exported. */
function relate(
  checker: Checker,
  name: string,
  member: Var | Func,
): 'misspelled' | 'unexported' | 'inaccessible' | 'unrelated' {
  if (member.package === checker.pkg || (isExported(name) && member.exported)) return 'misspelled'
  if (name === member.name) return 'inaccessible'
  if (isExported(name) === member.exported || name.slice(1) !== member.name.slice(1)) return 'unrelated'
  return member.exported ? 'misspelled' : 'unexported'
}

/** `pkg.name`, where the package has no such name. */
export function reportUndeclaredImport(checker: Checker, syntax: SelectorExpr, { scope }: Package): void {
  const { name } = syntax.sel
  const lowerCase = name.toLowerCase()
  const similar = scope.names.find((other) => isExported(other) && other.toLowerCase() === lowerCase)
  const text = message`undefined: ${syntax}${similar ? ` (but have ${similar})` : ''}`
  const suggestion = similar ?? suggestExported(checker, name, scope)
  report(checker, syntax.sel, 'UndeclaredImportedName', text, { suggestion })
}
