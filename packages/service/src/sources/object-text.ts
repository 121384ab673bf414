import { quote } from '@gotc/constant'
import {
  type Func,
  type GoObject,
  objectString,
  type Qualifier,
  signatureString,
  type Type,
  type TypeName,
  typeString,
} from '@gotc/types'

/** An object as its declaration would be written, with a line for each field or method of a type. */
export function declarationText(object: GoObject, qualifier: Qualifier): string {
  if (object.kind === 'Func') return functionText(object, qualifier)
  return object.kind === 'TypeName' ? typeText(object, qualifier) : objectString(object, qualifier)
}

function functionText(func: Func, qualifier: Qualifier): string {
  const { receiver } = func.signature
  if (receiver === null || receiver.type.kind === 'Interface') return objectString(func, qualifier)
  const written = `${receiver.name} ${typeString(receiver.type, qualifier)}`.trim()
  return `func (${written}) ${func.name}${signatureString(func.signature, qualifier)}`
}

function typeText(object: TypeName, qualifier: Qualifier): string {
  const text = objectString(object, qualifier)
  if (object.type.kind !== 'Named' || object.isAlias) return text
  const { underlying } = object.type
  const members = memberLines(underlying, qualifier)
  const literal = typeString(underlying, qualifier)
  if (members.length === 0 || !text.endsWith(literal)) return text
  const body = members.map((line) => `\t${line}\n`).join('')
  return `${text.slice(0, -literal.length)}${underlying.kind.toLowerCase()} {\n${body}}`
}

function memberLines(type: Type, qualifier: Qualifier): string[] {
  if (type.kind === 'Interface') {
    const methods = type.explicitMethods.map(({ name, signature }) => name + signatureString(signature, qualifier))
    return [...type.embeddeds.map((embedded) => typeString(embedded, qualifier)), ...methods]
  }
  if (type.kind !== 'Struct') return []
  return type.fields.map((field, index) =>
    [field.embedded ? '' : field.name, typeString(field.type, qualifier), tagText(type.tag(index))]
      .filter((part) => part !== '')
      .join(' '),
  )
}

function tagText(tag: string): string {
  if (tag === '') return ''
  return /^[ -_a-~]*$/.test(tag) ? `\`${tag}\`` : quote(tag)
}
