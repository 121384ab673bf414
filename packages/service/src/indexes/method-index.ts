// The method sets of each package's types, as plain data.
import type { QuestionOptions, Snapshot, Summarizer } from '@gotc/project'
import { errorType, type Func, type GoObject, isInterface, type Package, Pointer, type Type } from '@gotc/types'
import { methodSet } from '@gotc/typesets'
import { type Address, addressOf, type PathOf } from '../sources/address'
import { allPackages, embeddedImports, matchedPackages, packageWithPath, summariesAcross } from './coverage'
import { mayBeIdentical, shapeOf } from './shapes'

export interface Method {
  readonly id: string
  readonly shape: string
  readonly address: Address
}

/** The methods of an interface, or those of another type and of a pointer to it. */
export interface Methods {
  readonly isInterface: boolean
  readonly methods: readonly Method[]
}

export interface IndexedType extends Methods {
  readonly address: Address
}

export const METHOD_INDEX: Summarizer<readonly IndexedType[]> = {
  of: 'api',
  summarize: (pkg, paths) => indexTypes(pkg.scope, (object) => paths.of(object)),
}

/** The defined types among `objects` that have methods. */
export function indexTypes(objects: Iterable<GoObject>, pathOf: PathOf): IndexedType[] {
  const known = new Map<Func, Method>()
  return [...objects]
    .filter((object) => object.kind === 'TypeName' && object.type.kind === 'Named' && !object.isAlias)
    .map((object) => ({ ...methodsOf(object.type, pathOf, known), address: addressOf(object, pathOf) }))
    .filter(({ methods }) => methods.length > 0)
}

/** @param known Lets the types that promote a method share its entry. */
export function methodsOf(type: Type, pathOf: PathOf, known = new Map<Func, Method>()): Methods {
  const isAbstract = isInterface(type)
  const set = methodSet(isAbstract || type.underlying.kind === 'Pointer' ? type : new Pointer(type))
  const methods = Array.from(set, ({ object }): Method => {
    const method = known.get(object) ?? {
      id: object.id,
      shape: shapeOf(object.type),
      address: addressOf(object, pathOf),
    }
    known.set(object, method)
    return method
  })
  return { isInterface: isAbstract, methods }
}

export function implement({ methods }: Methods, target: Methods): boolean {
  if (!target.isInterface || target.methods.length === 0 || methods.length < target.methods.length) return false
  return target.methods.every((wanted) =>
    methods.some(({ id, shape }) => id === wanted.id && mayBeIdentical(shape, wanted.shape)),
  )
}

/** The package-level types of the project, of its dependencies and of the standard packages below them. */
export async function allTypes(project: Snapshot, options?: QuestionOptions): Promise<IndexedType[]> {
  const indexed = await summariesAcross(allPackages(project), METHOD_INDEX, options)
  const embedded = project.standardLibrary ? [] : embeddedPackages(project).flatMap(({ scope }) => [...scope])
  return [...indexTypes([errorType.object, ...embedded], (object) => project.pathOf(object)), ...indexed.flat()]
}

/** The package-level types of the packages that the user works on. */
export async function matchedTypes(snapshot: Snapshot, options?: QuestionOptions): Promise<IndexedType[]> {
  return (await summariesAcross([{ snapshot, nodes: matchedPackages(snapshot) }], METHOD_INDEX, options)).flat()
}

export async function typesOfPackages(
  project: Snapshot,
  paths: readonly string[],
  options?: QuestionOptions,
): Promise<IndexedType[]> {
  const types = [indexTypes([errorType.object], () => undefined)]
  for (const path of paths.filter((path) => path !== 'builtin')) {
    const { snapshot, nodes } = packageWithPath(project, path)
    const [indexed] = await snapshot.summariesOf(nodes, METHOD_INDEX, options)
    types.push([...(indexed ?? indexTypes(project.embedded(path)?.scope ?? [], (object) => project.pathOf(object)))])
  }
  return types.flat()
}

function embeddedPackages(project: Snapshot): Package[] {
  return [...embeddedImports(project)].flatMap((path) => project.embedded(path) ?? [])
}
