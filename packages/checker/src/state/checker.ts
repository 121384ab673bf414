/**
 * The state of one check. The rules themselves are plain functions that take it as their first argument.
 *
 * Declarations are checked on demand, when a name that they declare is first needed, so a declaration can start in the
 * middle of another. Whatever must not run that early, such as a function body or a test that needs complete types,
 * is put off with `later`.
 */

import type { Constant } from '@gotc/constant'
import type { CallExpr, Expr, File, Span } from '@gotc/syntax'
import {
  type Alias,
  Context,
  type GoObject,
  type Named,
  type Package,
  type PkgName,
  type Scope,
  type Signature,
  Sizes,
  type SourceFile,
  type Var,
} from '@gotc/types'
import type { Diagnostic } from '../facts/diagnostic'
import { Info } from '../facts/info'
import type { CheckOptions } from '../options'
import type { Declaration } from './declaration'
import { type Experiments, enableExperiments } from './experiments'
import { InstantiationGraph } from './instantiation-graph'
import type { Observer } from './observer'
import type { Operand, UntypedExpression } from './operand'

/** One of the package's files. */
export interface FileContext {
  readonly syntax: File
  /** What objects keep of the file. Without facts it is not the syntax tree, so that the tree can be collected. */
  readonly source: SourceFile
  /** Its place among the files, which orders declarations. */
  readonly index: number
  readonly scope: Scope
  /** The N of its language version go1.N; infinite for the latest. */
  readonly minorVersion: number
  readonly imports: PkgName[]
  /** Its `import "C"`, under the option `cgo`. That declares no name, yet `C.x` always refers to it. */
  cgoImport: PkgName | null
  /** The imports of absent packages that are given no name. Their real names are not known, so they are in no scope. */
  readonly namelessImports: PkgName[]
  /** The undeclared names before its dots, once a qualifier that resembles none of those imports has needed them. */
  freeQualifiers: readonly string[] | null
  /** For each name that a dot import brings in, that import. */
  readonly dotImported: Map<GoObject, PkgName>
}

/** The context of a file whose imports are yet to be declared. */
export function newFileContext(
  file: Pick<FileContext, 'syntax' | 'source' | 'index' | 'scope' | 'minorVersion'>,
): FileContext {
  const { syntax, source, index, scope, minorVersion } = file
  return {
    syntax,
    source,
    index,
    scope,
    minorVersion,
    imports: [],
    cgoImport: null,
    namelessImports: [],
    freeQualifiers: null,
    dotImported: new Map(),
  }
}

/** A place in one of the package's files. */
export interface Location extends Span {
  readonly file: FileContext
}

/** The function whose body is being checked. */
export class FunctionContext {
  /** The variables that the body declares, each of which must be used. */
  readonly locals: Var[] = []
  /** The calls of the built-in `panic`, which are terminating statements. */
  panics: Set<CallExpr> | null = null
  hasLabels = false

  constructor(readonly signature: Signature) {}
}

/** Where in the package the checker is. */
export class Environment {
  /** The value of `iota` within a constant declaration. */
  iota: Constant | null = null
  /** Where errors go while a constant repeats an earlier one's expression: at its own name. */
  errorSpan: Span | null = null
  function: FunctionContext | null = null
  inTypeParamList = false
  /** Set by any call or receive. An array length that needs one to be evaluated is not constant. */
  sawCallOrReceive = false

  /** @param declaration The package-level declaration that uses whatever is mentioned, for the initialisation order. */
  constructor(
    readonly file: FileContext,
    public scope: Scope,
    readonly declaration: Declaration | null,
  ) {}
}

interface DelayedAction {
  readonly file: FileContext
  readonly run: () => void
}

export class Checker {
  readonly context: Context
  readonly sizes: Sizes
  readonly experiments: Experiments
  /** `null` when no facts are wanted. */
  readonly info: Info | null
  readonly diagnostics: Diagnostic[] = []
  files: FileContext[] = []
  /** Assigned before anything is checked; it is the first file's. */
  declare environment: Environment

  /** Every package-level object and method, in source order. */
  declarations = new Map<GoObject, Declaration>()
  /** The objects whose declarations are being checked, outermost first. An object that comes up again closes a cycle. */
  readonly inProgress: GoObject[] = []
  /** Names beyond the universe's, which only `verify` has. */
  readonly extraPredeclared = new Map<string, GoObject>()
  importedByPath = new Map<string, Package>()
  readonly usedImports = new Set<PkgName>()
  instantiations = new InstantiationGraph()
  /** Where each instance of a generic type or alias is first written. */
  readonly instanceLocations = new Map<Named | Alias, Location>()
  /** For each defined type known not to contain itself, which of its type arguments a value of it holds in place. */
  readonly finiteTypes = new Map<Named, readonly boolean[]>()
  /** Whether the size of a defined type depends on a type argument, where that has been asked. */
  readonly variableSizes = new Map<Named, boolean>()
  /** Untyped expressions whose final type is still open. */
  readonly untyped = new Map<Expr, UntypedExpression>()
  /** The names that several imported packages share, worked out for the first message that needs them. */
  ambiguousPackageNames: Set<string> | null = null

  /** Set for a check that is to follow edits. */
  observer: Observer | null = null
  /** Where only part of a package is checked, how many diagnostics a whole check has before it comes to that. */
  earlierDiagnostics = 0
  /** The length of all the messages so far. */
  reportedLength = 0
  /** How many expressions and types are being evaluated within one another. */
  expressionDepth = 0
  /** A link of a long chain that has been evaluated ahead of the links that contain it. */
  evaluatedLink: Operand | null = null

  private readonly delayed: DelayedAction[] = []

  constructor(
    readonly pkg: Package,
    readonly options: CheckOptions,
  ) {
    this.context = options.context ?? Context.unshared()
    this.sizes = options.sizes ?? new Sizes(8, 8)
    this.experiments = enableExperiments(options.experiments ?? [])
    this.info = options.facts === false ? null : new Info()
    if (this.info !== null) this.info.evidence.comparableFields = this.experiments.comparableFields
  }

  /** How many diagnostics the package has so far. */
  get diagnosticCount(): number {
    return this.earlierDiagnostics + this.diagnostics.length
  }

  /** Puts `run` off until the current statement, or else all package-level declarations, have been checked. */
  later(run: () => void): void {
    this.delayed.push({ file: this.environment.file, run })
  }

  /** The argument for a later `runDelayed` that runs only what is put off from now on. */
  get delayedCount(): number {
    return this.delayed.length
  }

  /** Forgets what has been put off. All of that only looks for errors. */
  dropDelayed(): void {
    this.delayed.length = 0
  }

  runDelayed(from: number): void {
    const { delayed, environment } = this
    if (delayed.length === from) return
    for (let index = from; index < delayed.length; index++) {
      const { file, run } = delayed[index]
      this.environment = file === environment.file ? environment : new Environment(file, file.scope, null)
      run()
    }
    this.environment = environment
    delayed.length = from
  }
}
