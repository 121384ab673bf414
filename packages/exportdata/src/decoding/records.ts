/** What each kind of record decodes to. `encoding/records.ts` is its mirror. */
import {
  Alias,
  ArrayType,
  Chan,
  type ComponentConstraint,
  Const,
  Interface,
  instanceOf,
  MapType,
  Named,
  Pointer,
  Signature,
  Slice,
  Struct,
  Term,
  Tuple,
  TupleConstraint,
  TupleType,
  type Type,
  type TypeName,
  TypeParam,
  Union,
  type Var,
} from '@gotc/types'
import { derive } from '@gotc/types/internal'
import { readConstant } from '../constants'
import { damaged, ExportDataError } from '../error'
import { CHAN_DIRECTIONS, DERIVATIONS, FIELD_HAS_TAG, FIELD_IS_EMBEDDED, Receiver, Tag } from '../format'
import type { RecordReader, Value } from './record-reader'

export function readRecord(tag: Tag, record: RecordReader): Value {
  const { reader } = record
  switch (tag) {
    case Tag.Const:
      return readConst(record)
    case Tag.Var:
      return record.variable('package', record.type())
    case Tag.Func:
      return record.func(record.type())
    case Tag.TypeName:
      return record.typeName(record.type())
    case Tag.Bytes:
      return reader.string()
    case Tag.Concatenation: {
      const [left, right] = [record.rope(), record.rope()]
      return { left, right, length: left.length + right.length }
    }
    case Tag.Named:
      return new Named(readDeclaredName(record))
    case Tag.Alias:
      return new Alias(readDeclaredName(record), record.type(), record.typeParams(record.remaining))
    case Tag.TypeParam:
      return new TypeParam(record.typeName(null), undefined, reader.unsigned())
    case Tag.Imported:
      return record.surroundings.dependencies.type(reader.unsigned(), reader.string())
    case Tag.Instance:
      return readInstance(record)
    case Tag.Pointer:
      return new Pointer(record.type())
    case Tag.Slice:
      return new Slice(record.type())
    case Tag.Array:
      return new ArrayType(record.type(), reader.integer())
    case Tag.Map:
      return new MapType(record.type(), record.type())
    case Tag.Chan:
      return new Chan(reader.choice(CHAN_DIRECTIONS), record.type())
    case Tag.Struct:
      return readStruct(record)
    case Tag.Signature:
      return readSignature(record)
    case Tag.Interface:
      return readInterface(record)
    case Tag.Union:
      return new Union(record.types(record.remaining).map((type) => new Term(reader.flag(), type)))
    case Tag.Tuple:
      return new Tuple(record.variables('result'))
    case Tag.TupleType:
      return new TupleType(record.variables('field'))
    case Tag.TupleConstraint:
      return readTupleConstraint(record)
    case Tag.Derived:
      return derive(reader.choice(DERIVATIONS), record.type())
    case Tag.Completion:
      throw damaged('a completion is used as an operand')
    default:
      throw new ExportDataError(
        'version',
        `export data has a record of kind ${tag satisfies never}, from a later release`,
      )
  }
}

function readConst(record: RecordReader): Const {
  const type = record.type()
  const { name, pkg, file, pos } = record.name()
  const value = readConstant(record.reader, () => record.rope())
  return new Const(name, type, value, pkg, file, pos)
}

/** A type may be reached before its name is looked up, and must know its scope from the start. */
function readDeclaredName(record: RecordReader): TypeName {
  const object = record.typeName(null)
  if (record.reader.flag()) object.parent = record.surroundings.home.scope
  return object
}

function readInstance(record: RecordReader): Type {
  const origin = record.type()
  if (origin.kind !== 'Named' && origin.kind !== 'Alias') throw damaged('an instance has no generic type')
  return instanceOf(origin, record.types(record.remaining), record.surroundings.context)
}

function readStruct(record: RecordReader): Struct {
  const fields: Var[] = []
  const tags: string[] = []
  while (record.remaining > 0) {
    const field = record.variable('field', record.type())
    const flags = record.reader.unsigned()
    field.embedded = (flags & FIELD_IS_EMBEDDED) !== 0
    if (flags & FIELD_HAS_TAG) {
      while (tags.length < fields.length) tags.push('')
      tags.push(record.reader.string())
    }
    fields.push(field)
  }
  return new Struct(fields, tags)
}

function readSignature(record: RecordReader): Signature {
  const { reader } = record
  const variadic = reader.flag()
  const typeParams = record.typeParams(reader.unsigned())
  const receiverTypeParams = record.typeParams(reader.unsigned())
  const form = reader.unsigned()
  const receiver =
    form === Receiver.None ? null : record.variable('receiver', form === Receiver.Operand ? record.type() : null)
  const signature = new Signature(record.variables('parameter'), record.variables('result'), variadic, typeParams)
  signature.receiver = receiver
  signature.receiverTypeParams = receiverTypeParams
  return signature
}

function readInterface(record: RecordReader): Interface {
  const implicit = record.reader.flag()
  const methods = record.reader.list(() => record.func(record.type()))
  const type = new Interface(methods, record.types(record.remaining), implicit)
  for (const { signature } of methods) {
    if (signature.receiver !== null) signature.receiver.knownType ??= type
  }
  return type
}

function readTupleConstraint(record: RecordReader): TupleConstraint {
  const component = (): ComponentConstraint => ({ type: record.type(), binds: record.reader.flag() })
  const components = record.reader.list(component)
  return new TupleConstraint(components, record.remaining > 0 ? component() : null)
}
