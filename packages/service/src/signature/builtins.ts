/** The built-in functions have no types. These are their parameters and results, in the manner of the spec. */
const BUILTINS: Readonly<Record<string, readonly [parameters: readonly string[], result?: string]>> = {
  append: [['slice []T', 'elements ...T'], '[]T'],
  cap: [['v T'], 'int'],
  clear: [['container T']],
  close: [['channel chan<- T']],
  complex: [['real Float', 'imaginary Float'], 'Complex'],
  copy: [['dst []T', 'src []T'], 'int'],
  delete: [['m map[K]V', 'key K']],
  imag: [['c Complex'], 'Float'],
  len: [['v T'], 'int'],
  make: [['T', 'sizes ...Integer'], 'T'],
  max: [['x T', 'y ...T'], 'T'],
  min: [['x T', 'y ...T'], 'T'],
  new: [['T'], '*T'],
  panic: [['v any']],
  print: [['args ...T']],
  println: [['args ...T']],
  real: [['c Complex'], 'Float'],
  recover: [[], 'any'],
  Add: [['ptr Pointer', 'len Integer'], 'Pointer'],
  Alignof: [['x T'], 'uintptr'],
  Offsetof: [['field T'], 'uintptr'],
  Sizeof: [['x T'], 'uintptr'],
  Slice: [['ptr *T', 'len Integer'], '[]T'],
  SliceData: [['slice []T'], '*T'],
  String: [['ptr *byte', 'len Integer'], 'string'],
  StringData: [['s string'], '*byte'],
}

/** A signature as text, in its parts. */
export interface Parts {
  readonly typeParameters: string
  readonly parameters: readonly string[]
  readonly results: string
  readonly variadic: boolean
}

export function builtinParts(name: string): Parts | undefined {
  if (!Object.hasOwn(BUILTINS, name)) return undefined
  const [parameters, results = ''] = BUILTINS[name]
  return { typeParameters: '', parameters, results, variadic: parameters.some((it) => it.includes('...')) }
}
