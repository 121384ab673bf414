import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { Location } from '@gotc/service'
import { type Expr, expressionString } from '@gotc/syntax'
import { type GoObject, objectString, typeString } from '@gotc/types'
import type { Inspection } from '../workspace/inspection'
import { MODULE_PATH } from '../workspace/workspace'
import { type Focus, focusOn } from './focus'
import { instantiationsAt } from './inference'
import { syntaxTreeAt } from './syntax-tree'
import { typeSetsAt } from './type-sets'

export async function inspect(snapshot: Snapshot, selection: Location, options: QuestionOptions): Promise<Inspection> {
  const focus = await focusOn(snapshot, selection, options)
  if (!focus) return { summary: '', isOwnName: false, tree: [], instantiations: [], typeSets: [] }
  const { node } = focus.cursor
  const object = node.kind === 'Ident' ? (focus.info.uses.get(node) ?? focus.info.defs.get(node)) : undefined
  return {
    summary: object ? objectSummary(object, focus) : expressionSummary(focus),
    isOwnName: object?.package === focus.package || object?.package?.path.split('/')[0] === MODULE_PATH,
    tree: syntaxTreeAt(focus),
    instantiations: instantiationsAt(focus),
    typeSets: typeSetsAt(focus),
  }
}

function objectSummary(object: GoObject, { qualifier }: Focus): string {
  return objectString(object, qualifier) + (object.kind === 'Const' ? ` = ${object.value}` : '')
}

function expressionSummary({ cursor: { node }, info, qualifier }: Focus): string {
  // The facts are keyed by expressions, and any other node is simply not found.
  const facts = info.types.get(node as Expr)
  if (facts === undefined || facts.mode === 'void') return ''
  const text = expressionString(node as Expr)
  const unlessSame = (mark: string, fact = text): string => (fact === text ? '' : ` ${mark} ${fact}`)
  return text + unlessSame(':', typeString(facts.type, qualifier)) + unlessSame('=', facts.value?.toString())
}
