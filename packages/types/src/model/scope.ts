import type { GoObject } from './objects'
import type { SourceFile } from './source-file'

/** What kind of block a scope belongs to. */
export type ScopeKind = 'universe' | 'package' | 'file' | 'function' | 'block'

/** Objects that are made only when they are looked up, as from export data. */
export interface LazyObjects {
  names(): Iterable<string>
  /** The object of that name, if there is one. Once it has been given, the scope keeps it. */
  load(name: string): GoObject | undefined
}

/** Most scopes hold a few names, and comparing those is quicker than building and asking a table. */
const SCAN_LIMIT = 8

/** The names that one block declares. */
export class Scope {
  /** The scopes directly inside this one, in source order. The checker lists them only when it records facts. */
  children: readonly Scope[] = NO_SCOPES
  /** @internal Where `resolve` looks after this scope: the parent, or something quicker that gives the same answers. */
  searchedNext: Scope | null
  private few: GoObject[] | null = null
  private many: Map<string, GoObject> | null = null
  private lazy: LazyObjects | null = null

  /** `pos` and `end` are the extent of the block in `file`. */
  constructor(
    /** The enclosing scope; `null` for the universe. */
    readonly parent: Scope | null,
    /** What kind of block it is. */
    readonly kind: ScopeKind = 'block',
    /** `null` for the universe and for a package. */
    readonly file: SourceFile | null = null,
    /** Where the block starts in `file`, or -1. */
    public pos = -1,
    /** Where the block ends in `file`, or -1. */
    public end = -1,
  ) {
    this.searchedNext = parent
  }

  /** @internal Lists `child` among the children. */
  addChild(child: Scope): void {
    if (this.children === NO_SCOPES) this.children = [child]
    else (this.children as Scope[]).push(child)
  }

  /** @internal Makes `objects` part of the scope without loading any of them. */
  defer(objects: LazyObjects | null): void {
    this.lazy = objects
  }

  /** The object that this scope itself declares under `name`. */
  lookup(name: string): GoObject | undefined {
    const found = this.lookupLoaded(name)
    if (found !== undefined || this.lazy === null) return found
    const loaded = this.lazy.load(name)
    if (loaded !== undefined && this.lookupLoaded(name) === undefined) this.add(loaded)
    return loaded
  }

  private lookupLoaded(name: string): GoObject | undefined {
    const { few } = this
    if (few === null) return this.many?.get(name)
    for (let index = 0; index < few.length; index++) if (few[index].name === name) return few[index]
    return undefined
  }

  /** The object that `name` denotes here, looking outward. With `pos`, local objects declared after it are skipped. */
  resolve(name: string, pos = -1): GoObject | undefined {
    for (let scope: Scope | null = this; scope !== null; scope = scope.searchedNext) {
      const object = scope.lookup(name)
      if (object !== undefined && (pos < 0 || object.scopePos <= pos)) return object
    }
    return undefined
  }

  /** Declares `object`, unless its name is taken: then the scope stays as it is, and the holder is returned. */
  insert(object: GoObject): GoObject | undefined {
    const holder = this.lookup(object.name)
    if (holder === undefined) this.add(object)
    return holder
  }

  private add(object: GoObject): void {
    object.parent ??= this
    if (this.many !== null) this.many.set(object.name, object)
    else if (this.few === null) this.few = [object]
    else if (this.few.push(object) > SCAN_LIMIT) {
      this.many = new Map()
      for (const member of this.few) this.many.set(member.name, member)
      this.few = null
    }
  }

  /** The declared names, sorted. */
  get names(): string[] {
    const loaded = this.many?.keys() ?? this.few?.map((object) => object.name) ?? []
    return [...new Set([...loaded, ...(this.lazy?.names() ?? [])])].sort()
  }

  /** The declared objects, sorted by name. */
  *[Symbol.iterator](): IterableIterator<GoObject> {
    for (const name of this.names) {
      const object = this.lookup(name)
      if (object !== undefined) yield object
    }
  }

  /** Whether `pos` lies within the block. */
  contains(pos: number): boolean {
    return this.pos <= pos && pos < this.end
  }

  /** The innermost scope, this one or one inside it, that contains `pos`. Offsets count per file, so start at a file's scope. */
  innermost(pos: number): Scope | undefined {
    let found: Scope | undefined
    let next: Scope | undefined = this.contains(pos) ? this : undefined
    while (next !== undefined) {
      found = next
      next = found.children.find((child) => child.contains(pos))
    }
    return found
  }
}

const NO_SCOPES: readonly Scope[] = []
