import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { GoObject } from '@gotc/types'
import { methodsAround, methodsWithId } from './counterparts'
import type { Packages } from './coverage'
import { implement, type Methods, matchedTypes, typesOfPackages } from './method-index'
import type { Identity } from './occurrences'
import { packagesWithMember, REFERENCE_INDEX } from './reference-index'

/** The methods whose uses count as uses of another, since its type implements theirs or theirs implements its. */
export interface RelatedMethods {
  /** Those of the matched packages. */
  readonly everywhere: readonly Identity[]
  /** Those too that its own package names. Elsewhere, each call of `error.Error` would be a use of each `Error`. */
  readonly atHome: readonly Identity[]
}

export async function relatedMethods(
  project: Snapshot,
  object: GoObject,
  home: Packages,
  options?: QuestionOptions,
): Promise<RelatedMethods> {
  const own = object.kind === 'Func' ? methodsAround(project, object) : undefined
  if (!own || !object.package) return { everywhere: [], atHome: [] }
  const among = (types: readonly Methods[]): Identity[] =>
    methodsWithId(
      types.filter((other) => implement(other, own) || implement(own, other)),
      object.id,
    )

  const everywhere = among(await matchedTypes(project, options))
  const [index] = await home.snapshot.summariesOf(home.nodes, REFERENCE_INDEX, options)
  const named = await typesOfPackages(project, index ? packagesWithMember(index, object.name) : [], options)
  return { everywhere, atHome: [...everywhere, ...among([...named, ...(index?.unlisted ?? [])])] }
}
