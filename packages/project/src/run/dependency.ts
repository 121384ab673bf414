// Packages as their importers see them. Each holds only what lies below it, so it can serve one snapshot after another
// without keeping any of them alive.
import { decodePackage, encodePackage, fingerprintInput } from '@gotc/exportdata'
import { type Importer, type ImportFailure, type Package, unsafePackage } from '@gotc/types'
import type { Digester } from '../equipment'
import type { Api, Fingerprints } from './protocol'

export interface Dependency {
  readonly path: string
  readonly imports: Imports
  readonly facts: Uint8Array | undefined
  /** Of this package and all below it. A run that works alone takes none. */
  readonly fingerprints: Fingerprints | undefined
  open(): Package
}

/** All that one package can see through its imports. */
export class Imports {
  /** Gives the packages that it imports, by id. */
  readonly byId: Importer = { import: (id) => this.direct[this.ids.indexOf(id)]?.open() ?? notChecked(id) }
  private combined: Fingerprints | undefined

  /**
   * @param direct The package with each of `ids`, unless it could not be checked.
   * @param embedded The embedded standard library, if the package or any below it uses that.
   */
  constructor(
    private readonly ids: readonly string[],
    private readonly direct: readonly (Dependency | undefined)[],
    readonly embedded: Importer | undefined,
    private readonly digest: Digester,
  ) {}

  get fingerprints(): Fingerprints {
    this.combined ??= combine(
      this.direct.map((dependency) => dependency?.fingerprints),
      this.digest,
    )
    return this.combined
  }

  /** The fingerprint of each import's declarations, by id. */
  get eachFingerprint(): Map<string, string | undefined> {
    return new Map(this.ids.map((id, index) => [id, this.direct[index]?.fingerprints?.declarations]))
  }

  isSameAs({ direct, embedded }: Imports): boolean {
    return (
      embedded === this.embedded &&
      direct.length === this.direct.length &&
      direct.every((dependency, index) => dependency === this.direct[index])
    )
  }

  /** Export data mentions a package by path. Within the tests of a package, that means its variant for those tests. */
  openMentioned(path: string): Package | ImportFailure {
    return this.builtIn(path) ?? this.find(path)?.open() ?? notChecked(path)
  }

  factsOf({ path }: Package): Uint8Array | undefined {
    return this.builtIn(path) ? undefined : this.find(path)?.facts
  }

  private find(path: string): Dependency | undefined {
    const reached = new Set<Imports>([this])
    for (const { direct } of reached) {
      for (const dependency of direct) {
        if (dependency?.path === path) return dependency
        if (dependency) reached.add(dependency.imports)
      }
    }
    return undefined
  }

  /** Asking this first saves a search of all that lies below. */
  private builtIn(path: string): Package | undefined {
    const found = path === unsafePackage.path ? unsafePackage : this.embedded?.import(path)
    return found && !('reason' in found) ? found : undefined
  }
}

/** Export data names the types of other packages without describing them, so their fingerprints count too. */
export function linked(path: string, api: Api, imports: Imports, digest: Digester): Dependency {
  let decoded: Package | undefined
  return {
    path,
    imports,
    facts: api.facts,
    fingerprints: combine([api.fingerprints, imports.fingerprints], digest),
    open(): Package {
      decoded ??= decodePackage(api.exportData, { importer: { import: (other) => imports.openMentioned(other) } })
      return decoded
    },
  }
}

export function apiOf(pkg: Package, facts: Uint8Array | undefined, digest: Digester): Api {
  const exportData = encodePackage(pkg)
  const ofFacts = facts ? digest(facts) : ''
  const fingerprints = {
    declarations: digest(fingerprintInput(exportData)) + ofFacts,
    exact: digest(exportData) + ofFacts,
  }
  return { exportData, facts, fingerprints }
}

function combine(parts: readonly (Fingerprints | undefined)[], digest: Digester): Fingerprints {
  const declarations = parts.map((part) => part?.declarations ?? '?').join()
  const exact = parts.map((part) => part?.exact ?? '?').join()
  const combined = digest(declarations)
  return { declarations: combined, exact: exact === declarations ? combined : digest(exact) }
}

function notChecked(id: string): ImportFailure {
  return { reason: `package ${id} could not be checked` }
}
