// `//go:wasmimport` and `//go:wasmexport`. Their form is checked on every platform, and they mean something only on wasm.
import type { FuncDecl } from '@gotc/syntax'
import { BasicKind, isUnknown, isValid, relativeTo, type Type, typeString, unalias } from '@gotc/types'
import { spotOf } from '../support/refusal'
import type { Subject } from '../support/subject'
import { type Directive, functionOf, isCalled, spotOfDirective } from './find'

const USAGES = new Map([
  ['go:wasmimport', ['importmodule', 'importname']],
  ['go:wasmexport', ['exportname']],
])

const { Bool, Int8, Int16, Int32, Int64, Uint8, Uint16, Uint32, Uint64, Float32, Float64 } = BasicKind
const NUMBERS = [Bool, Int32, Int64, Uint32, Uint64, Float32, Float64]
const VALUES = new Set([...NUMBERS, BasicKind.Uintptr, BasicKind.UnsafePointer])
const ELEMENTS = new Set([...NUMBERS, Int8, Int16, Uint8, Uint16])

/** Gives the functions that the host provides. */
export function judgeWasmFunctions(subject: Subject, directives: readonly Directive[]): ReadonlySet<FuncDecl> {
  const imported = new Set<FuncDecl>()
  for (const directive of directives) {
    const { verb, words, file } = directive
    const usage = USAGES.get(verb)
    if (!usage || !isCalled(directive, verb)) continue
    if (words.length !== usage.length) {
      subject.refuse(spotOfDirective(directive), 'MalformedDirective', `usage: //${verb} ${usage.join(' ')}`)
      continue
    }
    const func = subject.build.goarch === 'wasm' ? functionOf(directive) : undefined
    if (!func) continue
    if (verb === 'go:wasmimport') imported.add(func)
    const defect = defectOf(func, directive, subject)
    if (defect) subject.refuse(spotOf(file, func.name), 'InvalidWasmFunction', defect)
  }
  return imported
}

function defectOf(func: FuncDecl, { verb, words }: Directive, { pkg }: Subject): string | undefined {
  const isImport = verb === 'go:wasmimport'
  if (isImport && func.body) return 'can only use //go:wasmimport with external func implementations'
  if (func.recv) return isImport ? undefined : 'cannot use //go:wasmexport on a method'
  const signature = pkg.scope.lookup(func.name.name)?.type
  // The functions of the module `gojs` take Go's own stack.
  if (signature?.kind !== 'Signature' || signature.typeParams.length > 0 || (isImport && words[0] === 'gojs'))
    return undefined
  const { params, results } = signature
  const parameter = params.find(({ type }) => !canPass(type, true))
  if (parameter) return `${verb}: unsupported parameter type ${typeString(parameter.type, relativeTo(pkg))}`
  if (results.length > 1) return `${verb}: too many return values`
  const result = results.find(({ type }) => !canPass(type, false))
  return result && `${verb}: unsupported result type ${typeString(result.type, relativeTo(pkg))}`
}

function canPass(type: Type, isParameter: boolean): boolean {
  const { underlying } = type
  if (underlying.kind === 'Pointer') return hasHostLayout(underlying.element)
  if (!isValid(underlying) || isUnknown(type)) return true
  return (
    underlying.kind === 'Basic' &&
    (VALUES.has(underlying.basicKind) || (isParameter && underlying.basicKind === BasicKind.String))
  )
}

function hasHostLayout(root: Type): boolean {
  const parts = new Set([root])
  for (const { underlying } of parts) {
    if (underlying.kind === 'Array') {
      parts.add(underlying.element)
    } else if (underlying.kind === 'Struct') {
      const { fields } = underlying
      if (fields.length > 0 && !fields.some(({ type }) => isHostLayout(type))) return false
      for (const { type } of fields) if (!isHostLayout(type)) parts.add(type)
    } else if (isValid(underlying) && !isUnknown(underlying)) {
      if (underlying.kind !== 'Basic' || !ELEMENTS.has(underlying.basicKind)) return false
    }
  }
  return true
}

function isHostLayout(type: Type): boolean {
  const actual = unalias(type)
  return actual.kind === 'Named' && actual.object.name === 'HostLayout' && actual.object.package?.path === 'structs'
}
