import type { File, ImportSpec } from '@gotc/syntax'
import { isExported } from '@gotc/types'
import { assumedName, pathOf } from '../nodes/paths'
import { declaredNames, forEachUse, type UseVisitor } from './scopes'

/** What is known of the package around a file. */
export interface Surroundings {
  /** Its import path. */
  readonly home: string | undefined
  /** Whether one of its other files declares a name. */
  declares(name: string): boolean
  /** The name in the package clause of an import path. */
  packageName(path: string): string | undefined
  /** Whether an imported package is known not to declare a name. */
  lacks(path: string, name: string): boolean
}

/** An import to be added. `name` is written only if it is given. */
export interface Import {
  readonly path: string
  readonly name: string | undefined
}

export interface NamedImport {
  readonly spec: ImportSpec
  readonly path: string
  readonly name: string
  /** Whether the name is only what the path suggests. */
  readonly isGuess: boolean
}

/** How a file uses the names that are not local. */
export class Usage {
  readonly imports: readonly NamedImport[]
  /** The names that stand before a dot and that the package does not declare, each with what follows the dot. */
  readonly qualifiers = new Map<string, Set<string>>()
  /** The other names that are neither local nor declared by the package. */
  readonly freeNames = new Set<string>()
  private readonly declared: ReadonlySet<string>

  constructor(
    file: File,
    private readonly surroundings: Surroundings,
    visit?: UseVisitor,
  ) {
    this.declared = new Set(declaredNames(file))
    this.imports = file.imports.map((spec) => {
      const path = pathOf(spec)
      const name = spec.name?.name ?? surroundings.packageName(path)
      return { spec, path, name: name ?? assumedName(path), isGuess: name === undefined }
    })
    const imported = new Set(this.imports.map(({ name }) => name))
    forEachUse(file, (ident, member, locals) => {
      visit?.(ident, member, locals)
      const { name } = ident
      // A file for another platform may declare the name of an import.
      if (locals.has(name) || (!imported.has(name) && this.declares(name))) return
      if (member === undefined) this.freeNames.add(name)
      else this.qualifiers.set(name, (this.qualifiers.get(name) ?? new Set<string>()).add(member.name))
    })
  }

  /** Whether the package declares a name, in this file or another. */
  declares(name: string): boolean {
    return this.declared.has(name) || this.surroundings.declares(name)
  }

  /** The qualifiers that no import accounts for. */
  get missing(): string[] {
    return [...this.qualifiers.keys()].filter((name) => !this.imports.some((it) => it.name === name))
  }

  /**
   * Imports of `_` and `C` are never among them. While some qualifier is not accounted for, neither is one whose name
   * is a guess: it may be the package that is meant.
   */
  unusedImports(hasUnknownQualifiers: boolean): NamedImport[] {
    return this.imports.filter(({ name, path, isGuess }) => {
      if (name === '_' || path === 'C') return false
      if (name !== '.') return !this.qualifiers.has(name) && !(isGuess && hasUnknownQualifiers)
      const names = [...this.freeNames, ...this.qualifiers.keys()].filter(isExported)
      return names.every((it) => this.surroundings.lacks(path, it))
    })
  }
}
