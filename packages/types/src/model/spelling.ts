/**
 * Types that are spelled alike share one `Spelling`, found by walking a trie along the spellings of their parts.
 *
 * Where a context is shared, every edge of the trie but the last is weak. So a spelling, and the instance that it holds,
 * last only as long as all the declared types and packages that it mentions. (A `WeakRef` would not do: it holds on until
 * the event loop turns.)
 */
import type { Func, Var } from './objects'
import type { Package } from './package'
import type { Type } from './type'

export class Spelling {
  /** If this spells `G[A, B]`, that instance, once it has been made. */
  instance: Type | null = null
  /** Most spellings go on in one way only, which then needs no table. It is a strong edge. */
  private first: unknown = null
  private afterFirst: Spelling | null = null
  private byPart: WeakMap<object, Spelling> | null = null
  private byLabel: Map<string, Spelling> | null = null

  /** @param depth How deeply the type nests. */
  constructor(
    private readonly isWeak: boolean,
    readonly depth = 1,
  ) {}

  followedBy(part: object): Spelling {
    if (!this.isWeak && (this.first === null || this.first === part)) return this.alongFirst(part)
    this.byPart ??= new WeakMap()
    return this.byPart.get(part) ?? this.add(this.byPart, part)
  }

  endedBy(label: string): Spelling {
    if (this.first === null || this.first === label) return this.alongFirst(label)
    this.byLabel ??= new Map()
    return this.byLabel.get(label) ?? this.add(this.byLabel, label)
  }

  private alongFirst(key: unknown): Spelling {
    this.first = key
    this.afterFirst ??= this.next(key)
    return this.afterFirst
  }

  private add<Key>(edges: { set(key: Key, value: Spelling): unknown }, key: Key): Spelling {
    const next = this.next(key)
    edges.set(key, next)
    return next
  }

  private next(key: unknown): Spelling {
    return new Spelling(this.isWeak, Math.max(this.depth, key instanceof Spelling ? key.depth + 1 : 2))
  }
}

export class Spellings {
  private readonly empty: Spelling
  private readonly known: { get(type: Type): Spelling | undefined; set(type: Type, spelling: Spelling): unknown }

  constructor(isWeak: boolean) {
    this.empty = new Spelling(isWeak)
    this.known = isWeak ? new WeakMap() : new Map()
  }

  ofInstance(origin: Type, typeArguments: readonly Type[]): Spelling {
    return this.withTypes(this.empty.followedBy(origin), typeArguments)
  }

  /** A type that matches only itself is its own spelling. */
  private of(type: Type): Spelling | Type {
    if (type.kind === 'TypeParam' || type.kind === 'Basic') return type
    const known = this.known.get(type)
    if (known !== undefined) return known
    const spelling = this.spell(type)
    if (spelling !== null) this.known.set(type, spelling)
    return spelling ?? type
  }

  private withTypes(start: Spelling, types: readonly Type[]): Spelling {
    let spelling = start
    for (const type of types) spelling = spelling.followedBy(this.of(type))
    return spelling
  }

  /** An object keeps its package alive, so the package is part of the spelling even where Go does not count it. */
  private ofObjects(objects: readonly (Var | Func)[]): Spelling {
    let spelling = this.empty
    let previous: Package | null = null
    for (const { type, package: pkg } of objects) {
      spelling = spelling.followedBy(this.of(type))
      if (pkg !== null && pkg !== previous) spelling = spelling.followedBy(pkg)
      previous = pkg
    }
    return spelling
  }

  /** `null` for a type that only matches itself. */
  private spell(type: Type): Spelling | null {
    switch (type.kind) {
      case 'Basic':
      case 'TypeParam':
      case 'Derived':
      case 'TupleConstraint':
        return null
      case 'Named':
      case 'Alias':
        return type.origin === type ? null : this.ofInstance(type.origin, type.typeArguments)
      case 'Array':
        return this.empty.followedBy(this.of(type.element)).endedBy(`array ${type.exactLength}`)
      case 'Slice':
      case 'Pointer':
        return this.empty.followedBy(this.of(type.element)).endedBy(type.kind)
      case 'Chan':
        return this.empty.followedBy(this.of(type.element)).endedBy(`chan ${type.direction}`)
      case 'Map':
        return this.withTypes(this.empty, [type.key, type.element]).endedBy('map')
      case 'Tuple':
        return this.ofObjects(type.variables).endedBy('tuple')
      case 'Signature':
        if (type.typeParams.length > 0) return null
        return this.ofObjects([...type.params, ...type.results]).endedBy(`func ${type.variadic} ${type.params.length}`)
      case 'TupleType':
        return this.ofObjects(type.fields).endedBy(`components ${namesOf(type.fields)}`)
      case 'Struct': {
        const fields = type.fields.map(({ id, embedded }, index) => [id, embedded, type.tag(index)])
        return this.ofObjects(type.fields).endedBy(`struct ${JSON.stringify(fields)}`)
      }
      case 'Interface': {
        if (type.isPredeclaredComparable) return null
        const methods = type.explicitMethods
        return this.withTypes(this.ofObjects(methods), type.embeddeds).endedBy(`interface ${namesOf(methods)}`)
      }
      case 'Union': {
        const types = type.terms.map((term) => term.type)
        return this.withTypes(this.empty, types).endedBy(`union ${type.terms.map((term) => term.tilde)}`)
      }
    }
  }
}

function namesOf(members: readonly (Var | Func)[]): string {
  return JSON.stringify(members.map(({ id }) => id))
}
