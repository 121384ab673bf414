import type { Context, GoObject } from '@gotc/types'
import { Checker, Environment } from '../state/checker'
import type { Declaration } from '../state/declaration'

/** What the first check has settled and no body can change. All versions of the package share it. */
export class Groundwork {
  /** How many instances the first check has made. */
  readonly instances: number

  /** @param sizeBefore That of the context, before `first` used it. */
  constructor(
    private readonly first: Checker,
    sizeBefore: number,
  ) {
    this.instances = first.context.size - sizeBefore
  }

  get context(): Context {
    return this.first.context
  }

  get declarations(): Map<GoObject, Declaration> {
    return this.first.declarations
  }

  /** A checker that goes on from the declarations. Its instances go into a context of its own, and die with it. */
  newChecker(declarations: Map<GoObject, Declaration>, earlierDiagnostics: number): Checker {
    const { first } = this
    const checker = new Checker(first.pkg, { ...first.options, context: undefined })
    const file = first.files[first.files.length - 1]
    checker.environment = new Environment(file, file.scope, null)
    checker.files = first.files
    checker.declarations = declarations
    checker.importedByPath = first.importedByPath
    checker.instantiations = first.instantiations.branch()
    checker.ambiguousPackageNames = first.ambiguousPackageNames
    checker.earlierDiagnostics = earlierDiagnostics
    return checker
  }

  /** Keeps what `checker` had to work out about the imports. */
  learnFrom(checker: Checker): void {
    this.first.ambiguousPackageNames ??= checker.ambiguousPackageNames
  }
}
