import { fieldsOf, NO_POS, type NodeField, type NodeKind, type NodeOfKind, Token } from '@gotc/syntax'

/** The position of a token that is there, in a node that has no source. */
export const PRESENT = 0

/** A node without positions. Fields that are not given are absent or empty. Nothing is checked. */
export function create<Kind extends NodeKind>(kind: Kind, given: Partial<NodeOfKind<Kind>>): NodeOfKind<Kind> {
  const node: Record<string, unknown> = { kind, pos: NO_POS, end: NO_POS }
  for (const field of fieldsOf(kind)) node[field.name] = Reflect.get(given, field.name) ?? emptyValue(field)
  if (kind === 'File') Object.assign(node, { errors: [], position: () => ({ file: '', line: 0, column: 0 }) })
  return node as unknown as NodeOfKind<Kind>
}

function emptyValue({ type }: NodeField): unknown {
  switch (type) {
    case 'node':
    case 'optional':
      return null
    case 'list':
    case 'index':
      return []
    case 'position':
    case 'marker':
      return NO_POS
    case 'token':
      return Token.Illegal
    case 'string':
      return ''
    case 'boolean':
      return false
  }
}
