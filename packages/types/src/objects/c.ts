import { basicTypes } from '../types/basic'
import { Named } from '../types/named'
import { TypeName } from './objects'
import { Package } from './package'

// biome-ignore format: one row for each family
const NUMERIC_TYPES = [
  'char', 'schar', 'uchar', 'short', 'ushort', 'int', 'uint', 'long', 'ulong', 'longlong', 'ulonglong',
  'float', 'double', 'complexfloat', 'complexdouble',
]

/**
 * cgo's package "C". It has the standard numeric types, which differ from one another and from Go's whatever the C code
 * says. What they are made of is up to the C compiler, and so unknown.
 */
export const cPackage: Package = makeC()

function makeC(): Package {
  const c = new Package('C', 'C')
  c.fake = true
  c.absent = true
  for (const name of NUMERIC_TYPES) c.scope.insert(new Named(new TypeName(name, null, c), basicTypes.unknownC).object)
  return c
}
