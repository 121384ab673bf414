import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { Expr } from '@gotc/syntax'
import { BasicKind, type GoObject, type Type, universe, unsafePackage } from '@gotc/types'
import { sortedLocations } from '../focus/location'
import { subjectAt, switchedType } from '../focus/subject'
import type { Location, Point } from '../places'
import { Locator } from '../sources/locator'

/**
 * Where the type of the name or expression at a point is declared. A type with no name leads to those of its elements,
 * and a function to those of its results. Type parameters count only where there is nothing else.
 */
export async function typeDefinition(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Location[]> {
  const subject = await subjectAt(snapshot, point, options)
  if (!subject) return []
  const { unit, nodes, denoted } = subject
  const type = switchedType(subject) ?? denoted?.type ?? unit.info.typeOf(nodes[0] as Expr)
  const names = type ? namesIn(type) : []
  const concrete = names.filter((name) => name.type.kind !== 'TypeParam')
  const locator = new Locator(subject.snapshot, unit, options)
  return sortedLocations(
    await Promise.all((concrete.length > 0 ? concrete : names).map((name) => locator.locate(name))),
  )
}

function namesIn(type: Type): GoObject[] {
  switch (type.kind) {
    case 'Named':
    case 'Alias':
    case 'TypeParam':
      return [type.object]
    case 'Basic': {
      const scope = type.basicKind === BasicKind.UnsafePointer ? unsafePackage.scope : universe
      return [scope.lookup(type.name) ?? []].flat()
    }
    case 'Pointer':
    case 'Slice':
    case 'Array':
    case 'Chan':
      return namesIn(type.element)
    case 'Map':
      return [type.key, type.element].flatMap(namesIn)
    case 'Signature':
      return type.results.flatMap((result) => namesIn(result.type))
    default:
      return []
  }
}
