import type { Info } from '@gotc/checker'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { ImportSpec, Node, TypeSwitchStmt } from '@gotc/syntax'
import type { GoObject, Type } from '@gotc/types'
import type { Point } from '../places'
import { nodesAt } from './ancestors'
import { type Unit, unitOf } from './unit'

/** What the caret is on. */
export interface Subject {
  /** Of the project, or of the standard library if the file is one of its. */
  readonly snapshot: Snapshot
  readonly unit: Unit
  /** The innermost node, and then those around it. */
  readonly nodes: readonly Node[]
  /** What a name declares or else denotes. An embedded field's name is the field, and an import's path its name. */
  readonly object: GoObject | undefined
  /** The same, but that an embedded field's name is the type. */
  readonly denoted: GoObject | undefined
}

export async function subjectAt(
  project: Snapshot,
  { file, offset }: Point,
  options?: QuestionOptions,
): Promise<Subject | undefined> {
  const snapshot = snapshotHolding(project, file)
  const unit = await unitOf(snapshot, file, options)
  if (!unit) return undefined
  const nodes = nodesAt(unit.file, offset)
  const object = objectNamedBy(nodes, unit.info)
  const used = nodes[0].kind === 'Ident' ? unit.info.uses.get(nodes[0]) : undefined
  return { snapshot, unit, nodes, object, denoted: used ?? object }
}

/** The sources of the standard library are not in a project's graph, but an editor may be led to them. */
export function snapshotHolding(project: Snapshot, file: string): Snapshot {
  const library = project.packagesOf(file).length === 0 ? project.standardLibrary : undefined
  return library && file.startsWith(library.dir) ? library.snapshot : project
}

export function importedName(spec: ImportSpec, info: Info): GoObject | undefined {
  return spec.name ? info.defs.get(spec.name) : info.implicits.get(spec)
}

/** Where a type switch declares its variable, that has the type of what is switched on, and not that of a clause. */
export function switchedType({ nodes, unit }: Subject): Type | undefined {
  const assign = typeSwitchDeclaring(nodes)?.assign
  const guard = assign?.kind === 'AssignStmt' ? assign.rhs[0] : undefined
  return guard?.kind === 'TypeAssertExpr' ? unit.info.typeOf(guard.x) : undefined
}

/** The type switch whose `x` in `x := y.(type)` is the first of `nodes`. */
function typeSwitchDeclaring([node, parent, statement]: readonly Node[]): TypeSwitchStmt | undefined {
  const isGuard = statement?.kind === 'TypeSwitchStmt' && statement.assign === parent
  return isGuard && parent.kind === 'AssignStmt' && parent.lhs[0] === node ? statement : undefined
}

function objectNamedBy(nodes: readonly Node[], info: Info): GoObject | undefined {
  const [node, parent] = nodes
  if (parent?.kind === 'ImportSpec') return importedName(parent, info)
  // Each clause has a variable of its own. They share their position, so one can stand for all.
  const clause = typeSwitchDeclaring(nodes)?.body.list[0]
  if (clause) return info.implicits.get(clause)
  return node.kind === 'Ident' ? info.objectOf(node) : undefined
}
