import { basicTypes } from '../model/basic'
import { Named } from '../model/named'
import { TypeName } from '../model/objects'
import { Package } from '../model/package'

const { int8, uint8, int16, uint16, int32, uint32, int64, uint64, float32, float64, complex64, complex128, unknownC } =
  basicTypes

/** What each is made of. The sign of `char` and the size of `long` vary among Go's ports, and the others do not. */
// biome-ignore format: one row for each family
const NUMERIC_TYPES = {
  char: unknownC, schar: int8, uchar: uint8,
  short: int16, ushort: uint16,
  int: int32, uint: uint32,
  long: unknownC, ulong: unknownC,
  longlong: int64, ulonglong: uint64,
  float: float32, double: float64,
  complexfloat: complex64, complexdouble: complex128,
}

/** cgo's package "C". It has the standard numeric types, which differ from one another and from Go's whatever the C code says. */
export const cPackage: Package = makeC()

function makeC(): Package {
  const c = new Package('C', 'C')
  c.fake = true
  c.absent = true
  for (const [name, underlying] of Object.entries(NUMERIC_TYPES))
    c.scope.insert(new Named(new TypeName(name, null, c), underlying).object)
  return c
}
