import type { Node } from '@gotc/syntax'
import { Interface, type Qualifier, signatureString, type Type, typeString } from '@gotc/types'
import { TermSetError, termSet, typeSetOf } from '@gotc/typesets'
import type { TypeSetView } from '../workspace/inspection'
import { type Focus, nodesAround } from './focus'

/** The type set of the nearest constraint around the cursor, or of each type parameter of the nearest generic. */
export function typeSetsAt(focus: Focus): TypeSetView[] {
  const nodes = nodesAround(focus)
  for (const [depth, node] of nodes.entries()) {
    // A part of a union or an interface's body says less than the whole.
    if (nodes[depth + 1]?.kind === 'BinaryExpr' && node.kind === 'BinaryExpr') continue
    if (nodes[depth + 1]?.kind === 'TypeSpec' && node.kind === 'InterfaceType') continue
    const constraints = constraintsOf(focus, node)
    if (constraints.length > 0) return constraints.map((constraint) => viewOf(constraint, focus.qualifier))
  }
  return []
}

function constraintsOf(focus: Focus, node: Node): readonly Type[] {
  const { info } = focus
  switch (node.kind) {
    case 'CallExpr':
      return constraintsOf(focus, node.fun)
    case 'IndexExpr':
    case 'IndexListExpr':
      return constraintsOf(focus, node.x)
    case 'FuncDecl':
    case 'TypeSpec':
      return constraintsOf(focus, node.name)
    case 'Ident':
    case 'SelectorExpr': {
      const object = info.objectOf(node)
      if (object === undefined) return []
      const { type } = object
      if (type.kind === 'TypeParam' || (object.kind === 'TypeName' && isConstraint(type))) return [type]
      return 'typeParams' in type ? type.typeParams : []
    }
    case 'BinaryExpr':
    case 'InterfaceType': {
      const facts = info.types.get(node)
      return facts?.mode === 'type' && isConstraint(facts.type) ? [facts.type] : []
    }
    default:
      return []
  }
}

function isConstraint({ underlying }: Type): boolean {
  return underlying.kind === 'Interface' || underlying.kind === 'Union'
}

function viewOf(type: Type, qualifier: Qualifier): TypeSetView {
  const written = type.kind === 'TypeParam' ? [type, type.constraint] : [type]
  const constraint = written.map((part) => typeString(part, qualifier)).join(' ')
  const { underlying } = type
  const set = typeSetOf(underlying.kind === 'Interface' ? underlying : new Interface([], [underlying]))
  const methods = set.methods.map(({ name, signature }) => name + signatureString(signature, qualifier))
  const withMethods = methods.length === 0 ? '' : ` with ${methods.length === 1 ? 'this method' : 'these methods'}`
  try {
    const terms = termSet(type).map((term) => `${term.tilde ? '~' : ''}${typeString(term.type, qualifier)}`)
    if (set.terms.isAll) {
      const summary = `Every ${set.requiresComparable ? 'comparable ' : ''}type${withMethods}.`
      return { constraint, summary, terms: [], methods }
    }
    const summary = terms.length === 0 ? 'Empty: no type satisfies it.' : `Any of these types${withMethods}.`
    return { constraint, summary, terms, methods }
  } catch (error) {
    if (!(error instanceof TermSetError)) throw error
    return { constraint, summary: 'It has no type set, because of an error.', terms: [], methods: [] }
  }
}
