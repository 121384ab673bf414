/** What each kind of record holds. `decoding/records.ts` is its mirror. */
import type { Rope } from '@gotc/constant/internal'
import {
  type Alias,
  basicTypes,
  type Interface,
  type Named,
  type Package,
  type Signature,
  type Struct,
  type TupleConstraint,
  type Type,
  type Var,
} from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'
import { CHAN_DIRECTIONS, DERIVATIONS, FIELD_HAS_TAG, FIELD_IS_EMBEDDED, Receiver, Tag } from '../format'
import type { RecordWriter } from './record-writer'

/** What a record can have as an operand. */
export type Part = Type | Rope

const NO_PARTS: readonly Part[] = []

export function isType(part: Part): part is Type {
  return typeof part !== 'string' && 'kind' in part
}

function isImported({ object }: Named | Alias, home: Package): boolean {
  return object.package !== home && isPackageLevel(object)
}

function receiverOf({ receiver }: Signature): Receiver {
  if (receiver === null) return Receiver.None
  return receiver.type.kind === 'Interface' ? Receiver.Interface : Receiver.Operand
}

/** What must exist before `part` can be made. Cycles pass through completions, which are not among these. */
export function operandsOf(part: Part, home: Package): readonly Part[] {
  if (!isType(part)) return typeof part === 'string' ? NO_PARTS : [part.left, part.right]
  switch (part.kind) {
    case 'Basic':
    case 'TypeParam':
      return NO_PARTS
    case 'Named':
    case 'Alias':
      if (part.origin !== part) return [part.origin, ...part.typeArguments]
      if (part.kind === 'Named' || isImported(part, home)) return NO_PARTS
      return [part.rhs ?? basicTypes.invalid, ...part.typeParams]
    case 'Pointer':
    case 'Slice':
    case 'Array':
    case 'Chan':
      return [part.element]
    case 'Map':
      return [part.key, part.element]
    case 'Struct':
    case 'TupleType':
      return part.fields.map(typeOf)
    case 'TupleConstraint':
      return part.types
    case 'Derived':
      return [part.operand]
    case 'Tuple':
      return part.variables.map(typeOf)
    case 'Union':
      return part.terms.map(typeOf)
    case 'Interface':
      return [...part.explicitMethods.map(typeOf), ...part.embeddeds]
    case 'Signature': {
      const operands: Part[] = [...part.typeParams, ...part.receiverTypeParams]
      if (part.receiver !== null && receiverOf(part) === Receiver.Operand) operands.push(part.receiver.type)
      for (const { type } of part.params) operands.push(type)
      for (const { type } of part.results) operands.push(type)
      return operands
    }
  }
}

function typeOf({ type }: { readonly type: Type }): Type {
  return type
}

export function tagOf(part: Part, home: Package): Tag {
  if (!isType(part)) return typeof part === 'string' ? Tag.Bytes : Tag.Concatenation
  if (part.kind === 'Basic') throw new TypeError(`the basic type ${part} is not predeclared`)
  if (part.kind === 'Named' || part.kind === 'Alias') {
    if (part.origin !== part) return Tag.Instance
    if (isImported(part, home)) return Tag.Imported
  }
  return Tag[part.kind]
}

/** Writes what follows the operands. */
export function writeDetails(writer: RecordWriter, tag: Tag, part: Part): void {
  if (typeof part === 'string') writer.string(part)
  if (!isType(part) || tag === Tag.Instance) return
  switch (part.kind) {
    case 'Named':
    case 'Alias':
      if (tag === Tag.Imported) {
        writer.unsigned(writer.numberOf(part.object.package))
        writer.string(part.object.name)
      } else {
        writer.name(part.object)
        writer.flag(isPackageLevel(part.object))
      }
      break
    case 'TypeParam':
      writer.name(part.object)
      writer.unsigned(part.index)
      break
    case 'Array':
      writer.integer(part.exactLength)
      break
    case 'Chan':
      writer.unsigned(CHAN_DIRECTIONS.indexOf(part.direction))
      break
    case 'Struct':
      writeStruct(writer, part)
      break
    case 'Tuple':
      writeVariables(writer, part.variables)
      break
    case 'Union':
      for (const term of part.terms) writer.flag(term.tilde)
      break
    case 'Interface':
      writeInterface(writer, part)
      break
    case 'Signature':
      writeSignature(writer, part)
      break
    case 'TupleType':
      writeVariables(writer, part.fields)
      break
    case 'TupleConstraint':
      writeTupleConstraint(writer, part)
      break
    case 'Derived':
      writer.unsigned(DERIVATIONS.indexOf(part.derivation))
      break
    case 'Basic':
    case 'Pointer':
    case 'Slice':
    case 'Map':
      break
    default:
      part satisfies never
  }
}

function writeVariables(writer: RecordWriter, variables: readonly Var[]): void {
  writer.unsigned(variables.length)
  for (const variable of variables) writer.name(variable)
}

function writeStruct(writer: RecordWriter, struct: Struct): void {
  for (const [index, field] of struct.fields.entries()) {
    const tag = struct.tag(index)
    writer.name(field)
    writer.unsigned((field.embedded ? FIELD_IS_EMBEDDED : 0) | (tag === '' ? 0 : FIELD_HAS_TAG))
    if (tag !== '') writer.string(tag)
  }
}

function writeInterface(writer: RecordWriter, { implicit, explicitMethods }: Interface): void {
  writer.flag(implicit)
  writer.unsigned(explicitMethods.length)
  for (const method of explicitMethods) writer.name(method)
}

function writeSignature(writer: RecordWriter, signature: Signature): void {
  writer.flag(signature.variadic)
  writer.unsigned(signature.typeParams.length)
  writer.unsigned(signature.receiverTypeParams.length)
  writer.unsigned(receiverOf(signature))
  if (signature.receiver !== null) writer.name(signature.receiver)
  writeVariables(writer, signature.params)
  writeVariables(writer, signature.results)
}

function writeTupleConstraint(writer: RecordWriter, { components, rest }: TupleConstraint): void {
  writer.unsigned(components.length)
  for (const { binds } of components) writer.flag(binds)
  if (rest !== null) writer.flag(rest.binds)
}
