// The lines of answers.go, from gotc.
import { Pointer, sizesFor, unalias } from '@gotc/types'
import { isGeneric } from '@gotc/types/internal'
import { lookupFieldOrMethod, lookupSelection, methodSet, selectionString, typeSetOf } from '@gotc/typesets'

export function* answers(pkg) {
  yield `package ${pkg.path}`
  for (const object of pkg.scope) {
    yield String(object)
    const { type } = object
    if (type.kind === 'Signature') {
      for (const parameter of type.typeParams) yield* [String(parameter.object), ...members(parameter, pkg)]
    } else if (object.kind !== 'Const') {
      yield* members(type, pkg)
      yield* members(new Pointer(type), pkg)
      for (const arch of isGeneric(type) ? [] : ['amd64', '386']) {
        const sizes = sizesFor(arch)
        yield `${arch} ${sizes.sizeof(type)} ${sizes.alignof(type)} [${sizes.offsetsof(fields(type)).join(' ')}]`
      }
    }
  }
}

function* members(type, pkg) {
  for (const method of methodSet(type)) yield `in set: ${describe(method)} ${method.object}`
  for (const name of [...new Set(memberNames(type, new Set()))].sort()) {
    for (const addressable of [false, true]) {
      const found = lookupSelection(type, addressable, pkg, name)
      yield found
        ? `selects: ${describe(found)}`
        : `fails: ${name} ${lookupFieldOrMethod(type, addressable, pkg, name).failure}`
    }
  }
}

function* memberNames(outer, seen) {
  const type = unalias(outer.underlying.kind === 'Pointer' ? outer.underlying.element : outer)
  if (seen.has(type)) return
  seen.add(type)
  if (type.kind === 'Named') yield* type.methods.map((method) => method.name)
  if (type.underlying.kind === 'Interface') yield* typeSetOf(type.underlying).methods.map((method) => method.name)
  for (const field of fields(type)) {
    yield field.name
    if (field.embedded) yield* memberNames(field.type, seen)
  }
}

const describe = (selection) => `${selectionString(selection)} [${selection.index.join(' ')}] ${selection.indirect}`
const fields = (type) => type.underlying.fields ?? []
