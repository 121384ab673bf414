import type { Cursor } from '@gotc/inspector'
import { type CommentGroup, expressionString, type Node } from '@gotc/syntax'
import { type GoObject, objectString, typeString } from '@gotc/types'
import { type Focus, type Program, rangeOf } from './program'
import type { Description, Location, Range } from './protocol'

/** What is known of the name or expression at a range. */
export function describe(program: Program, range: Range): Description | undefined {
  const focus = program.focus(range)
  if (focus === undefined) return undefined
  const object = objectAt(focus)
  return object === undefined ? describeExpression(focus) : describeObject(program, focus, object)
}

function objectAt({ cursor: { node, parent }, info }: Focus): GoObject | undefined {
  if (parent?.node.kind === 'ImportSpec') {
    const { name } = parent.node
    return name === null ? info.implicits.get(parent.node) : info.defs.get(name)
  }
  // An embedded field is both, and it is the type that one wants to see.
  return node.kind === 'Ident' ? (info.uses.get(node) ?? info.defs.get(node)) : undefined
}

function describeExpression({ cursor: { node }, file, info, qualifier }: Focus): Description | undefined {
  // The facts are keyed by expressions, and any other node is simply not found.
  const [expression, facts] = [...info.types].find(([candidate]) => candidate === node) ?? []
  if (expression === undefined || facts === undefined || facts.mode === 'void') return undefined
  const title = expressionString(expression)
  const type = typeString(facts.type, qualifier)
  const value = facts.value?.toString()
  return {
    range: rangeOf(file, node),
    title,
    type: type === title ? undefined : type,
    value: value === title ? undefined : value,
  }
}

function describeObject(program: Program, focus: Focus, object: GoObject): Description {
  const { cursor, file, info, qualifier } = focus
  const instance = cursor.node.kind === 'Ident' ? info.instances.get(cursor.node) : undefined
  const definition = definitionOf(program, object)
  const declaration = definition && program.focus(definition)
  return {
    range: rangeOf(file, cursor.node),
    title: objectString(object, qualifier),
    type: instance && typeString(instance.type, qualifier),
    value: object.kind === 'Const' ? object.value.toString() : undefined,
    documentation: declaration && documentationOf(declaration.cursor),
    definition,
    origin: definition ? undefined : originOf(object),
  }
}

function definitionOf(program: Program, { file, pos, name, kind }: GoObject): Location | undefined {
  if (file === null || pos < 0) return undefined
  const path = file.position(pos, { adjusted: false }).file
  // An import may have no name to select. Only the workspace's paths are absolute.
  return path.startsWith('/') ? program.locate(path, pos, kind === 'PkgName' ? pos : pos + name.length) : undefined
}

function originOf(object: GoObject): string {
  return object.package === null ? 'predeclared' : `declared in package ${object.package.path} of the standard library`
}

function documentationOf({ parent }: Cursor): string | undefined {
  if (!parent) return undefined
  const group = parent.parent?.node
  const isAlone = group?.kind === 'GenDecl' && group.specs.length === 1
  const comments = commentsOf(parent.node) ?? (isAlone ? group.doc : null)
  return comments?.list.map(({ text }) => text.replace(/^\/[/*]|\*\/$/g, '').trim()).join(' ')
}

function commentsOf(node: Node): CommentGroup | null {
  return ('doc' in node ? node.doc : null) ?? ('comment' in node ? node.comment : null)
}
