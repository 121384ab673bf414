import { basicTypes } from '../model/basic'
import { Builtin, TypeName } from '../model/objects'
import { Package } from '../model/package'

const FUNCTIONS = ['Add', 'Alignof', 'Offsetof', 'Sizeof', 'Slice', 'SliceData', 'String', 'StringData']

/** Package `unsafe`, which is part of the language and has no source. */
export const unsafePackage: Package = makeUnsafe()

function makeUnsafe(): Package {
  const unsafe = new Package('unsafe', 'unsafe')
  basicTypes.unsafePointer.package = unsafe
  unsafe.scope.insert(new TypeName('Pointer', basicTypes.unsafePointer, unsafe))
  for (const name of FUNCTIONS) unsafe.scope.insert(new Builtin(name, basicTypes.invalid, unsafe))
  return unsafe
}
