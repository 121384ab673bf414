// Where the compiler's directives may stand, and who may use them. It passes over those that it does not know.
import { type Fault, spotOf } from '../support/refusal'
import type { Subject } from '../support/subject'
import { type Directive, functionOf, spotOfDirective } from './find'

const FOR_RUNTIME = new Set(['go:systemstack', 'go:nowritebarrier', 'go:nowritebarrierrec', 'go:yeswritebarrierrec'])

const FOR_FUNCTIONS = new Set([
  ...FOR_RUNTIME,
  'go:cgo_unsafe_args',
  'go:nocheckptr',
  'go:noescape',
  'go:noinline',
  'go:norace',
  'go:nosplit',
  'go:registerparams',
  'go:uintptrescapes',
  'go:uintptrkeepalive',
])

export function judgePragmas(subject: Subject, directives: readonly Directive[]): void {
  for (const directive of directives) {
    const fault: Fault | undefined = isMisplaced(directive)
      ? ['MisplacedDirective', 'misplaced compiler directive']
      : subject.node.standard
        ? undefined
        : faultOutsideStd(directive)
    if (fault) subject.refuse(spotOfDirective(directive), ...fault)

    const func = directive.verb === 'go:noescape' && !fault ? functionOf(directive) : undefined
    if (func?.body && func.name.name !== '_')
      subject.refuse(
        spotOf(directive.file, func.name),
        'NoescapeWithBody',
        'can only use //go:noescape with external func implementations',
      )
  }
}

function isMisplaced(directive: Directive): boolean {
  const { verb, standsAlone, pos, file } = directive
  if (!standsAlone) return true
  return verb === 'go:build' ? pos > file.package : FOR_FUNCTIONS.has(verb) && !functionOf(directive)
}

function faultOutsideStd({ verb, text, words, pos, file }: Directive): Fault | undefined {
  if (text.trimEnd() === 'go:binary-only-package' && pos < file.package)
    return ['ReservedDirective', 'binary-only packages are no longer supported']
  if (FOR_RUNTIME.has(verb)) return ['ReservedDirective', `//${verb} only allowed in runtime`]
  if (verb === 'go:uintptrkeepalive') return ['ReservedDirective', `//${verb} is only allowed in the standard library`]
  // Wrappers of system libraries, such as those of x/sys/unix, need this one form.
  if (verb === 'go:cgo_import_dynamic' && words.length >= 3) return dynamicImportFault(text)
  return verb.startsWith('go:cgo_') ? ['ReservedDirective', `//${text} only allowed in cgo-generated code`] : undefined
}

function dynamicImportFault(text: string): Fault | undefined {
  const [, , , library = '', extra] = text.match(/"[^"]*"|[^\s"]+/g) ?? []
  if (!library.startsWith('"') || extra !== undefined)
    return ['MalformedDirective', 'usage: //go:cgo_import_dynamic local [remote ["library"]]']
  if (library.startsWith('"-'))
    return ['MalformedDirective', `invalid library name ${library} in cgo_import_dynamic directive`]
  return undefined
}
