import type { QuestionOptions, Snapshot } from '@gotc/project'
import { locationIn } from '../focus/location'
import { importPathAt, subjectAt } from '../focus/subject'
import type { Location, Point } from '../places'
import { Locator } from '../sources/locator'
import { packageFiles } from '../sources/package-clauses'

/**
 * Where the name at a point is declared. An import's path leads to the clause in each file of its package, and a package
 * clause to the one with the package's documentation.
 */
export async function definition(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Location[]> {
  const subject = await subjectAt(snapshot, point, options)
  if (!subject) return []
  const { unit, nodes, denoted } = subject
  if (nodes[0] === unit.file.name) {
    const file = [...packageFiles(subject.snapshot, unit, unit.node.path)].find(({ doc }) => doc) ?? unit.file
    return [locationIn(file, file.name)]
  }
  const imported = importPathAt(subject)
  if (imported !== undefined)
    return Array.from(packageFiles(subject.snapshot, unit, imported), (file) => locationIn(file, file.name))
  const location = denoted && (await new Locator(subject.snapshot, unit, options).locate(denoted))
  return location ? [location] : []
}
