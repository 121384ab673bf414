import { type Expr, expressionString } from '@gotc/syntax'
import { type GoObject, objectString, typeString } from '@gotc/types'
import { type Focus, type Program, rangeOf } from './program'
import type { Description, Range } from './protocol'

/** What is known of the name or expression at a range. */
export async function describe(program: Program, range: Range): Promise<Description | undefined> {
  const focus = await program.focus(range)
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
  const expression = node as Expr
  const facts = info.types.get(expression)
  if (facts === undefined || facts.mode === 'void') return undefined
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

async function describeObject(program: Program, focus: Focus, object: GoObject): Promise<Description> {
  const { cursor, file, info, qualifier } = focus
  const instance = cursor.node.kind === 'Ident' ? info.instances.get(cursor.node) : undefined
  const declaration = await program.snapshot.declarationOf(object)
  const definition = declaration && program.locate(declaration.file, declaration.name.pos, declaration.name.end)
  return {
    range: rangeOf(file, cursor.node),
    title: objectString(object, qualifier),
    type: instance && typeString(instance.type, qualifier),
    value: object.kind === 'Const' ? object.value.toString() : undefined,
    documentation: declaration?.doc.trim().replace(/\s+/g, ' ') || undefined,
    definition,
    origin: definition ? undefined : originOf(object),
  }
}

function originOf(object: GoObject): string {
  return object.package === null ? 'predeclared' : `declared in package ${object.package.path} of the standard library`
}
