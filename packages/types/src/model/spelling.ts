/**
 * Types that are spelled alike share one `Spelling`, found by walking a trie along the spellings of their parts.
 *
 * Every edge of the trie but the last is weak. So a spelling, and the instance that it holds, last only as long as all
 * the declared types and packages that it mentions. (A `WeakRef` would not do: it holds on until the event loop turns.)
 */
import type { Func, Var } from './objects'
import type { Type } from './type'

export class Spelling {
  /** How deeply the type nests. */
  depth = 1
  /** If this spells `G[A, B]`, that instance, once it has been made. */
  instance: Type | null = null
  private byPart: WeakMap<object, Spelling> | null = null
  private byLabel: Map<string, Spelling> | null = null

  followedBy(part: object): Spelling {
    this.byPart ??= new WeakMap()
    return this.byPart.get(part) ?? this.add(this.byPart, part)
  }

  endedBy(label: string): Spelling {
    this.byLabel ??= new Map()
    return this.byLabel.get(label) ?? this.add(this.byLabel, label)
  }

  private add<Key>(edges: { set(key: Key, value: Spelling): unknown }, key: Key): Spelling {
    const next = new Spelling()
    next.depth = key instanceof Spelling ? Math.max(this.depth, key.depth + 1) : this.depth
    edges.set(key, next)
    return next
  }
}

export class Spellings {
  private readonly empty = new Spelling()
  private readonly known = new WeakMap<Type, Spelling>()

  ofInstance(origin: Type, typeArguments: readonly Type[]): Spelling {
    return this.withTypes(this.empty.followedBy(origin), typeArguments)
  }

  private of(type: Type): Spelling {
    let spelling = this.known.get(type)
    if (spelling === undefined) {
      spelling = this.spell(type) ?? new Spelling()
      this.known.set(type, spelling)
    }
    return spelling
  }

  private withTypes(start: Spelling, types: readonly Type[]): Spelling {
    let spelling = start
    for (const type of types) spelling = spelling.followedBy(this.of(type))
    return spelling
  }

  /** An object keeps its package alive, so the package is part of the spelling even where Go does not count it. */
  private ofObjects(objects: readonly (Var | Func)[]): Spelling {
    let spelling = this.empty
    for (const object of objects) spelling = spelling.followedBy(this.of(object.type))
    for (const pkg of new Set(objects.map((object) => object.package))) if (pkg) spelling = spelling.followedBy(pkg)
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
