import { Scope } from './scope'
import { universe } from './universe'

/** A Go package: its path, its name and what it declares. */
export class Package {
  /** The package-level declarations. */
  readonly scope: Scope = new Scope(universe, 'package')
  /** The language version that it was checked at, such as `go1.21`, or the empty string for the latest. */
  goVersion = ''
  /** Whether it only stands in for a package that could not be imported. Uses of such a package are not checked. */
  fake = false
  /** Whether it is a fake for an absent package, or for C under the checker's `cgo`: its names have unknown types. */
  absent = false
  private knownImports: readonly Package[] | (() => readonly Package[]) = []

  constructor(
    /** The import path. */
    readonly path: string,
    /** The name in its package clause. */
    public name: string,
  ) {}

  /** The packages that its files import, in source order. */
  get imports(): readonly Package[] {
    if (typeof this.knownImports === 'function') this.knownImports = this.knownImports()
    return this.knownImports
  }

  set imports(imports: readonly Package[]) {
    this.knownImports = imports
  }

  /** @internal Few callers read `imports`, and working it out may open every package below this one. */
  deferImports(resolve: () => readonly Package[]): void {
    this.knownImports = resolve
  }

  /** As go/types prints it. */
  toString(): string {
    return `package ${this.name} (${JSON.stringify(this.path)})`
  }
}

/** Why a package could not be imported. */
export interface ImportFailure {
  /** The words that the checker adds to its error. */
  readonly reason: string
  /**
   * Whether the package is thought to exist and is only not at hand, as when its module is not downloaded. The import
   * is still an error, but whatever the package might declare is taken on trust, so that no other error follows.
   */
  readonly absent?: boolean
}

/** Gives the checker the packages that a file imports. It must give the same object whenever a package is meant again. */
export interface Importer {
  /** The package with this import path, or why there is none. */
  import(path: string): Package | ImportFailure
}
