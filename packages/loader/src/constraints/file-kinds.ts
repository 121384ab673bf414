/** What the go command takes a file for that is not Go. See `go help filetype`. */
export type OtherKind = 'assembly' | 'c-assembly' | 'c' | 'fortran' | 'header' | 'object'

const EXTENSIONS: Readonly<Record<OtherKind, readonly string[]>> = {
  assembly: ['s'],
  'c-assembly': ['S', 'sx'],
  c: ['c', 'cc', 'cpp', 'cxx', 'm', 'swig', 'swigcxx'],
  fortran: ['f', 'F', 'for', 'f90'],
  header: ['h', 'hh', 'hpp', 'hxx'],
  object: ['syso'],
}

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, list]) => list.map((extension) => [extension, kind as OtherKind])),
)

/** Without their dots. */
export const OTHER_EXTENSIONS: readonly string[] = [...KINDS.keys()]

export function otherKindOf(name: string): OtherKind | undefined {
  const dot = name.lastIndexOf('.')
  return dot < 0 ? undefined : KINDS.get(name.slice(dot + 1))
}

/** Object files are the only ones that are not text, and nothing reads them. */
export function isText(name: string): boolean {
  return otherKindOf(name) !== 'object'
}
