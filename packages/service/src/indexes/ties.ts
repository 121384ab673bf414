// Two members are tied if the code checks only while they have one name: a method and that of an interface which its
// type is used as, or the fields of two struct types that must be identical.
import { type Func, isInterface, isTypeParam, type Type, unalias, type Var } from '@gotc/types'
import { lookupFieldOrMethod, specificTerms, typeSetOf } from '@gotc/typesets'

type Member = Func | Var

/** Finds the ties between types that meet, and between their parts. */
export class TieFinder {
  private readonly met = new Map<Type, Set<Type>>()

  constructor(private readonly tie: (a: Member, b: Member) => void) {}

  readonly meet = (left: Type | undefined, right: Type | undefined): void => {
    const waiting = left && right && left !== right ? [[left, right] as const] : []
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const [a, b] = [unalias(pair[0]), unalias(pair[1])]
      if (a === b || a.kind === 'Basic' || b.kind === 'Basic' || this.met.get(a)?.has(b)) continue
      if (!this.met.get(a)?.add(b)) this.met.set(a, new Set([b]))
      waiting.push(...this.partsThatMeet(a, b))
    }
  }

  private partsThatMeet(a: Type, b: Type): [Type, Type][] {
    if (a.kind === 'Named' && b.kind === 'Named' && a.origin === b.origin) return zip(a.typeArguments, b.typeArguments)
    const [abstract, other] = isInterface(a) && !isTypeParam(a) ? [a, b] : [b, a]
    const { underlying } = abstract
    if (underlying.kind === 'Interface' && !isTypeParam(abstract)) {
      const { methods, terms } = typeSetOf(underlying)
      const found = methods.flatMap((method) =>
        this.tied(method, lookupFieldOrMethod(other, true, method.package, method.name).object),
      )
      return [...found, ...zipAll(terms.terms, other.underlying)]
    }
    if (a.kind === 'TypeParam') return zipAll(specificTerms(a), b)
    if (b.kind === 'TypeParam') return zipAll(specificTerms(b), a)
    const [x, y] = [a.underlying, b.underlying]
    if (x === y) return []
    if ('fields' in x && 'fields' in y) return zip(x.fields, y.fields).flatMap(([own, its]) => this.tied(own, its))
    return zip(partsOf(x), partsOf(y))
  }

  private tied(a: Member, b: Member | undefined): [Type, Type][] {
    if (a.id !== b?.id || a.kind !== b.kind) return []
    this.tie(a, b)
    return [[a.type, b.type]]
  }
}

function partsOf(type: Type): Type[] {
  if (type.kind === 'Signature') return [...type.params, ...type.results].map((variable) => variable.type)
  if (type.kind === 'Map') return [type.key, type.element]
  if (!('element' in type)) return []
  // A slice converts to a pointer to an array.
  const array = type.kind === 'Pointer' ? type.element.underlying : undefined
  return [array?.kind === 'Array' ? array.element : type.element]
}

function zip<Item>(left: readonly Item[], right: readonly Item[]): [Item, Item][] {
  return left.length === right.length ? left.map((item, index) => [item, right[index]]) : []
}

function zipAll(terms: readonly { readonly type: Type }[], other: Type): [Type, Type][] {
  return terms.map(({ type }) => [type, other])
}
