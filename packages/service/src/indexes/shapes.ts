// A shape is a type as a string, by which types from different checks are compared. It is a list of words in prefix
// order. A word that has parts ends in `/` and their number, and a type parameter's starts with `?`.
import { type Package, type Signature, type Type, unalias } from '@gotc/types'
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
      return [`?${type.index}`, []]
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

function qualified(pkg: Package | null, name: string): string {
  return `${pkg?.path.replaceAll(' ', '+') ?? ''}.${name}`
}

/** Whether type arguments could make two shapes the same. Constraints are not looked at. */
export function mayBeIdentical(a: string, b: string): boolean {
  if (a === b) return true
  if (!a.includes('?') && !b.includes('?')) return false
  const sides = [a, b].map((shape) => ({ words: shape.split(' ').reverse(), bound: new Map<string, string>() }))
  const [left, right] = sides
  while (left.words.length > 0) {
    const open = sides.find(({ words }) => words.at(-1)?.startsWith('?'))
    if (!open) {
      if (left.words.pop() !== right.words.pop()) return false
      continue
    }
    const parameter = takeType(open.words)
    const argument = takeType((open === left ? right : left).words)
    if (argument.includes('?')) continue
    if ((open.bound.get(parameter) ?? argument) !== argument) return false
    open.bound.set(parameter, argument)
  }
  return true
}

/** Removes the first whole type from words in reverse order. */
function takeType(words: string[]): string {
  const taken: string[] = []
  for (let wanted = 1; wanted > 0; wanted--) {
    const word = words.pop() ?? ''
    taken.push(word)
    wanted += Number(/\/(\d+)$/.exec(word)?.[1] ?? 0)
  }
  return taken.join(' ')
}
