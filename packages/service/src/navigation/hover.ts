import type { QuestionOptions, Snapshot } from '@gotc/project'
import { declarationIn } from '@gotc/project/internal'
import { commentText, type Expr, expressionString, type Span } from '@gotc/syntax'
import { type GoObject, type TypeParam, typeString } from '@gotc/types'
import { type Subject, subjectAt, switchedType } from '../focus/subject'
import type { Point } from '../places'
import { Locator } from '../sources/locator'
import { declarationText } from '../sources/object-text'
import { packageFiles } from '../sources/package-clauses'

/** What is known of a name or an expression. All of it is plain text. */
export interface Hover extends Span {
  /** A name's declaration as Go would have it, or else the expression. */
  readonly title: string
  /** The type of an expression, or that of a generic function or type as it is instantiated here. */
  readonly type?: string
  /** The value of a constant. */
  readonly value?: string
  /** What each type parameter stands for here, whether that is written or inferred. */
  readonly typeArguments: readonly { readonly parameter: string; readonly type: string }[]
  /** The doc comment, without its markers; empty if there is none. */
  readonly doc: string
}

/** Describes the name at a point, or else the innermost expression. */
export async function hover(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Hover | undefined> {
  const subject = await subjectAt(snapshot, point, options)
  if (!subject) return undefined
  const { unit, nodes, denoted } = subject
  const { pos, end } = nodes[0]
  const told =
    nodes[0] === unit.file.name
      ? { title: `package ${unit.file.name.name}`, doc: packageDoc(subject, unit.node.path) }
      : denoted
        ? await describeObject(subject, denoted, options)
        : describeExpression(subject)
  return told && { pos, end, typeArguments: [], doc: '', ...told }
}

type Description = Pick<Hover, 'title'> & Partial<Hover>

async function describeObject(subject: Subject, object: GoObject, options?: QuestionOptions): Promise<Description> {
  const { info, qualifier } = subject.unit
  const [node] = subject.nodes
  const instance = node.kind === 'Ident' ? info.instances.get(node) : undefined
  const switched = switchedType(subject)
  const parameters = typeParamsOf(object)
  return {
    title: switched ? `var ${object.name} ${typeString(switched, qualifier)}` : declarationText(object, qualifier),
    type: instance && typeString(instance.type, qualifier),
    value: object.kind === 'Const' && object.value.kind !== 'unknown' ? String(object.value) : undefined,
    typeArguments: (instance?.typeArguments ?? []).map((type, index) => ({
      parameter: parameters[index]?.object.name ?? '_',
      type: typeString(type, qualifier),
    })),
    doc: object.kind === 'PkgName' ? packageDoc(subject, object.imported.path) : await docOf(subject, object, options),
  }
}

function typeParamsOf({ type }: GoObject): readonly TypeParam[] {
  return 'typeParams' in type ? type.typeParams : []
}

function describeExpression({ nodes, unit }: Subject): Description | undefined {
  // The facts are keyed by expressions, and any other node is simply not found.
  const expression = nodes[0] as Expr
  const facts = unit.info.types.get(expression)
  // Within the braces of a function, the caret is on nothing.
  if (facts === undefined || facts.mode === 'void' || expression.kind === 'FuncLit') return undefined
  const title = expressionString(expression)
  const [type, value] = [typeString(facts.type, unit.qualifier), facts.value?.toString()]
  return { title, type: type === title ? undefined : type, value: value === title ? undefined : value }
}

async function docOf({ snapshot, unit }: Subject, object: GoObject, options?: QuestionOptions): Promise<string> {
  const locator = new Locator(snapshot, unit, options)
  const location = await locator.locate(object)
  return (location && declarationIn(locator.outlineOf(location.file), location)?.doc) ?? ''
}

function packageDoc({ snapshot, unit }: Subject, path: string): string {
  for (const { doc } of packageFiles(snapshot, unit, path)) if (doc) return commentText(doc)
  return ''
}
