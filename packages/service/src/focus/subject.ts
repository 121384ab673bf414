import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { ImportSpec, Node, Span, TypeSwitchStmt } from '@gotc/syntax'
import type { GoObject, Type } from '@gotc/types'
import type { Point } from '../places'
import { nodesAt } from './ancestors'
import { type Unit, unitIn, unitOf } from './unit'

/** What the caret is on. */
export interface Subject {
  /** Of the project, or of the standard library if the file is one of its. */
  readonly snapshot: Snapshot
  readonly unit: Unit
  readonly offset: number
  /** The innermost node, and then those around it. */
  readonly nodes: readonly Node[]
  /** What a name declares or else denotes. An embedded field's name is the field, and an import's path its name. */
  readonly object: GoObject | undefined
  /** The same, but that an embedded field's name is the type. */
  readonly denoted: GoObject | undefined
}

/** Its unit may have facts about no more than the declaration around the caret: see {@link withAllFacts}. */
export async function subjectAt(
  project: Snapshot,
  { file, offset }: Point,
  options?: QuestionOptions,
): Promise<Subject | undefined> {
  const snapshot = snapshotHolding(project, file)
  const drafted = async (span: Span): Promise<Subject | undefined> => {
    const draft = await snapshot.draft(file, span, options)
    const unit = draft && unitIn({ ...draft, diagnostics: [], failures: [] }, draft.file.fileName)
    return unit && subjectIn(snapshot, unit, offset)
  }
  const subject = await drafted({ pos: offset, end: offset })
  // An import can be named all over its file.
  if (subject?.object?.kind === 'PkgName') return drafted({ pos: 0, end: subject.unit.file.fileEnd })
  return subject && isStandIn(subject) ? withAllFacts(subject, options) : subject
}

/** The same subject, with the facts of its whole package. */
export async function withAllFacts(subject: Subject, options?: QuestionOptions): Promise<Subject> {
  const { snapshot, offset } = subject
  const unit = await unitOf(snapshot, subject.unit.file.fileName, options)
  return unit ? subjectIn(snapshot, unit, offset) : subject
}

function subjectIn(snapshot: Snapshot, unit: Unit, offset: number): Subject {
  const nodes = nodesAt(unit.file, offset)
  const object = objectNamedBy(nodes, unit)
  const used = nodes[0].kind === 'Ident' ? unit.info.uses.get(nodes[0]) : undefined
  return { snapshot, unit, offset, nodes, object, denoted: used ?? object }
}

/** What a draft declares outside of a function's signature and body is not the object that the package knows. */
function isStandIn({ nodes, unit, object }: Subject): boolean {
  const decl = nodes.at(-2)
  if (!decl || !object || object.file !== unit.file) return false
  return decl.kind === 'FuncDecl' ? object.pos === decl.name.pos : decl.pos <= object.pos && object.pos < decl.end
}

/** The sources of the standard library are not in a project's graph, but an editor may be led to them. */
export function snapshotHolding(project: Snapshot, file: string): Snapshot {
  const library = project.packagesOf(file).length === 0 ? project.standardLibrary : undefined
  return library && file.startsWith(library.dir) ? library.snapshot : project
}

/** The import path that the caret is on. */
export function importPathAt({ nodes: [node, parent] }: Subject): string | undefined {
  return parent?.kind === 'ImportSpec' && node === parent.path ? parent.path.value.slice(1, -1) : undefined
}

/** A draft has no facts about imports, but it has their scope. */
export function importedName(spec: ImportSpec, { info, file }: Unit): GoObject | undefined {
  return [...(info.scopes.get(file) ?? [])].find(({ kind, pos }) => kind === 'PkgName' && pos === spec.pos)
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

function objectNamedBy(nodes: readonly Node[], unit: Unit): GoObject | undefined {
  const { info } = unit
  const [node, parent] = nodes
  if (parent?.kind === 'ImportSpec') return importedName(parent, unit)
  // Each clause has a variable of its own. They share their position, so one can stand for all.
  const clause = typeSwitchDeclaring(nodes)?.body.list[0]
  if (clause) return info.implicits.get(clause)
  return node.kind === 'Ident' ? info.objectOf(node) : undefined
}
