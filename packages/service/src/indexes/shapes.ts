// A shape is a type as a string, by which types from different checks are compared. It is a list of words in prefix
// order. A word that has parts ends in `/` and their number, and a type parameter's starts with `?`.
import { type GoObject, type Package, type Signature, type Type, unalias } from '@gotc/types'
import { typeSetOf } from '@gotc/typesets'

/** Interface literals can lead back to themselves, and shared parts can make a type exponentially long. */
const MAX_WORDS = 500

export function shapeOf(type: Type): string {
  const words: string[] = []
  const waiting = [type]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [head, parts] = words.length < MAX_WORDS ? headAndParts(next) : ['…', []]
    words.push(parts.length > 0 ? `${head}/${parts.length}` : head)
    waiting.push(...parts.toReversed())
  }
  return words.join(' ')
}

function headAndParts(given: Type): [head: string, parts: readonly Type[]] {
  const type = unalias(given)
  switch (type.kind) {
    case 'Basic':
      return [String(type.basicKind), []]
    case 'Named':
      return [qualified(type.object.package, type.object.name), type.typeArguments]
    case 'TypeParam':
      return [`?${placeOf(type.object)}`, []]
    case 'Array':
      return [`[${type.length}]`, [type.element]]
    case 'Slice':
    case 'Pointer':
      return [type.kind, [type.element]]
    case 'Chan':
      return [type.direction, [type.element]]
    case 'Map':
      return ['Map', [type.key, type.element]]
    case 'Signature':
      return signatureParts(type)
    case 'Struct':
    case 'TupleType':
      return [`{${type.fields.map(({ id }) => id)}}`, type.fields.map((field) => field.type)]
    case 'Interface': {
      const { methods } = typeSetOf(type)
      return [`<${methods.map(({ id }) => id)}>`, methods.map(({ signature }) => signature)]
    }
    default:
      return [type.kind, []]
  }
}

function signatureParts({ params, results, variadic }: Signature): [string, Type[]] {
  return [`(${params.length}${variadic ? '...' : ''})`, [...params, ...results].map(({ type }) => type)]
}

/** One word that tells an object from all others. */
export function placeOf({ name, position }: GoObject): string {
  return `${position?.file}:${position?.line}:${position?.column}:${name}`.replaceAll(' ', '+')
}

function qualified(pkg: Package | null, name: string): string {
  return `${pkg?.path.replaceAll(' ', '+') ?? ''}.${name}`
}

interface Tree {
  readonly head: string
  readonly parts: readonly Tree[]
}

/** Whether type arguments could make two shapes the same. Constraints are not looked at. */
export function mayBeIdentical(a: string, b: string): boolean {
  if (a === b) return true
  if (!a.includes('?') && !b.includes('?')) return false
  return unify(treeOf(a.split(' ').reverse()), treeOf(b.split(' ').reverse()), new Map())
}

/** Takes the first whole type from words in reverse order. */
function treeOf(words: string[]): Tree {
  const word = words.pop() ?? ''
  const length = Number(/\/(\d+)$/.exec(word)?.[1] ?? 0)
  return {
    head: word,
    parts: Array.from({ length }, () => treeOf(words)),
  }
}

function unify(left: Tree, right: Tree, bound: Map<string, Tree>): boolean {
  const resolve = (tree: Tree): Tree => {
    const value = bound.get(tree.head)
    return value ? resolve(value) : tree
  }
  const holds = (tree: Tree, parameter: Tree): boolean =>
    tree.head === parameter.head || tree.parts.some((part) => holds(resolve(part), parameter))
  const [a, b] = [resolve(left), resolve(right)]
  if (a.head === b.head) return a.parts.every((part, index) => unify(part, b.parts[index], bound))
  const [parameter, argument] = a.head.startsWith('?') ? [a, b] : [b, a]
  if (!parameter.head.startsWith('?') || holds(argument, parameter)) return false
  bound.set(parameter.head, argument)
  return true
}
