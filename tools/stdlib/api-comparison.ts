import { exactString } from '@gotc/constant'
import type { GoObject, Package, Type } from '@gotc/types'
import { componentTypes } from '@gotc/types/internal'

/** A type or object, as the facts that it holds itself and the types and objects that it leads to. */
interface Outline {
  readonly facts: readonly unknown[]
  readonly parts: readonly (Node | null)[]
}

type Node = Type | GoObject

/** Walks checked packages and their decoded copies side by side. It shares no code with the encoder. */
export class ApiComparison {
  readonly differences: string[] = []
  private readonly visited = new Map<Node, Set<Node>>()

  /** @param renameFile What the name of an original's file should be in the copy. */
  constructor(private readonly renameFile: (name: string) => string = (name) => name) {}

  /** Compares all the names; and the objects that `include` accepts, with all that they lead to. */
  comparePackages(original: Package, copy: Package, include: (object: GoObject) => boolean = () => true): void {
    const outline = (pkg: Package): unknown[] => [
      [pkg.path, pkg.name, pkg.goVersion],
      pkg.imports.map(({ path }) => path),
      [...pkg.scope].map(({ name, kind }) => [name, kind === 'TypeName']),
    ]
    if (!this.agree(original.path, outline(original), outline(copy))) return
    for (const object of original.scope) {
      if (include(object))
        this.compare(`${original.path}.${object.name}`, object, copy.scope.lookup(object.name) ?? null)
    }
  }

  private compare(subject: string, root: Node, copyOfRoot: Node | null): void {
    const pairs: [Node | null, Node | null][] = [[root, copyOfRoot]]
    for (const [original, copy] of pairs) {
      if (original === copy) continue
      if (original === null || copy === null) {
        this.differences.push(`${subject}: ${original} became ${copy}`)
        continue
      }
      if (!this.visit(subject, original, copy)) continue
      const expected = outlineOf(original, this.renameFile)
      const actual = outlineOf(copy, (name) => name)
      const summary = ({ kind }: Node, { facts, parts }: Outline): unknown[] => [kind, parts.length, ...facts]
      if (!this.agree(subject, summary(original, expected), summary(copy, actual))) continue
      for (const [index, part] of expected.parts.entries()) pairs.push([part, actual.parts[index]])
    }
  }

  /** Whether the pair is new. A type that is identical only to itself must have just one copy. */
  private visit(subject: string, original: Node, copy: Node): boolean {
    const copies = this.visited.get(original) ?? new Set()
    if (copies.has(copy)) return false
    const isUnique = original.kind === 'TypeParam' || (original.kind === 'Named' && original.origin === original)
    if (isUnique && copies.size > 0) this.differences.push(`${subject}: ${original} became two types`)
    this.visited.set(original, copies.add(copy))
    return true
  }

  private agree(subject: string, expected: readonly unknown[], actual: readonly unknown[]): boolean {
    const [before, after] = [JSON.stringify(expected), JSON.stringify(actual)]
    if (before !== after) this.differences.push(`${subject}: ${before} became ${after}`)
    return before === after
  }
}

function outlineOf(node: Node, renameFile: (name: string) => string): Outline {
  switch (node.kind) {
    case 'Basic':
      return { facts: [node.name], parts: [] }
    case 'Named':
    case 'Alias':
      if (node.origin !== node) return { facts: ['instance'], parts: [node.origin, ...node.typeArguments] }
      return {
        facts: [node.typeParams.length, node.object.package?.scope.lookup(node.object.name) === node.object],
        parts: [
          node.object,
          node.rhs,
          node.underlying,
          ...node.typeParams,
          ...(node.kind === 'Named' ? node.methods : []),
        ],
      }
    case 'TypeParam':
      return { facts: [node.index], parts: [node.object, node.constraint] }
    case 'Array':
      return { facts: [`${node.exactLength}`], parts: [node.element] }
    case 'Slice':
    case 'Pointer':
      return { facts: [], parts: [node.element] }
    case 'Chan':
      return { facts: [node.direction], parts: [node.element] }
    case 'Map':
      return { facts: [], parts: [node.key, node.element] }
    case 'Struct':
      return { facts: node.fields.map((field, index) => [field.embedded, node.tag(index)]), parts: node.fields }
    case 'Tuple':
      return { facts: [], parts: node.variables }
    case 'Union':
      return { facts: node.terms.map(({ tilde }) => tilde), parts: node.terms.map(({ type }) => type) }
    case 'Interface':
      return {
        facts: [node.implicit, node.isPredeclaredComparable],
        parts: [...node.explicitMethods, ...node.embeddeds],
      }
    case 'Signature':
      return {
        facts: [node.variadic, node.typeParams.length, node.params.length],
        parts: [node.receiver, ...node.typeParams, ...node.receiverTypeParams, ...node.params, ...node.results],
      }
    case 'TupleType':
    case 'TupleConstraint':
    case 'Derived':
      return { facts: [String(node)], parts: [...componentTypes(node)] }
    default:
      return outlineOfObject(node, renameFile)
  }
}

function outlineOfObject(object: GoObject, renameFile: (name: string) => string): Outline {
  const { position } = object
  const facts = [
    String(object),
    object.package?.path,
    position && `${renameFile(position.file)}:${position.line}:${position.column}`,
    object.kind === 'Var' && object.varKind,
    object.kind === 'Func' && object.hasPointerReceiver,
    object.kind === 'Const' && `${object.value.kind} ${exactString(object.value)}`,
  ]
  return { facts, parts: [object.type] }
}
