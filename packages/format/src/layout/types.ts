import type {
  ArrayType,
  ChanType,
  Ellipsis,
  FuncType,
  InterfaceType,
  MapType,
  StructType,
  TupleType,
} from '@gotc/syntax'
import { writeExpression } from './expressions'
import { writeMembers } from './members'
import { writeParameters, writeSignature } from './signatures'
import type { Tape } from './tape'

type TypeLiteral = ArrayType | ChanType | Ellipsis | FuncType | InterfaceType | MapType | StructType | TupleType

export function writeType(tape: Tape, node: TypeLiteral): void {
  switch (node.kind) {
    case 'ArrayType':
      tape.write('[', node.pos)
      if (node.len) writeExpression(tape, node.len)
      tape.write(']')
      writeExpression(tape, node.elt)
      break
    case 'MapType':
      tape.write('map', node.pos)
      tape.write('[')
      writeExpression(tape, node.key)
      tape.write(']')
      writeExpression(tape, node.value)
      break
    case 'ChanType':
      if (node.dir === 'receive') tape.write('<-', node.pos)
      tape.write('chan', node.dir === 'receive' ? undefined : node.pos)
      if (node.dir === 'send') tape.write('<-', node.arrow)
      tape.space()
      writeExpression(tape, node.value)
      break
    case 'Ellipsis':
      tape.write('...', node.pos)
      if (node.elt) writeExpression(tape, node.elt)
      break
    case 'FuncType':
      tape.write('func', node.pos)
      writeSignature(tape, node)
      break
    case 'StructType':
      tape.write('struct', node.pos)
      writeMembers(tape, node, node.fields)
      break
    case 'InterfaceType':
      tape.write('interface', node.pos)
      writeMembers(tape, node, node.methods)
      break
    case 'TupleType':
      writeParameters(tape, node.fields, 'components')
      break
    default:
      node satisfies never
  }
}
