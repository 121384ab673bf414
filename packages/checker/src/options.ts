import type { Context, Importer, Package, Sizes, Type } from '@gotc/types'
import type { Diagnostic } from './facts/diagnostic'
import type { Info } from './facts/info'

/** Choices for {@link check}. */
export interface CheckOptions {
  /** Gives the imported packages. Without one, only `unsafe` can be imported. */
  readonly importer?: Importer
  /** The language version, such as `go1.21`. The default is the latest. A file's `//go:build` line overrides it. */
  readonly goVersion?: string
  /** The names of language experiments to turn on; see `EXPERIMENTS`. An unknown one is a RangeError. Parse with the same list. */
  readonly experiments?: readonly string[]
  /** Where instances of generics are kept. Checks that share a context share their instances. It keeps no package alive. */
  readonly context?: Context
  /** The sizes of types on the target. The default is amd64's. */
  readonly sizes?: Sizes
  /** Whether to fill `info`. The default is true; a check that only wants diagnostics is faster without. */
  readonly facts?: boolean
  /** Accepts `import "C"`, and leaves whatever is selected from it unchecked. */
  readonly fakeImportC?: boolean
  /**
   * Accepts `import "C"`, and gives what is selected from it an unknown type, so that the Go around it is checked.
   * It takes precedence over `fakeImportC`.
   */
  readonly cgo?: boolean
  /** Checks declarations only, which is all that an importer of the package needs. */
  readonly ignoreFunctionBodies?: boolean
  /**
   * Asked before each declaration and each body. If it throws, the check ends with that exception, and the importer and
   * the context stay fit for use. An `AbortSignal` serves, but as a check never yields, so does an object that watches a clock.
   */
  readonly signal?: { throwIfAborted(): void }
  /** Called with each diagnostic as it is found. If it throws, the check ends with that exception. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void
  /** Called with each type that the source writes, with or without facts. It is complete only when the check is over. */
  readonly onType?: (type: Type) => void
  /** Called with a line of text for each declaration, type, expression and statement that is checked. */
  readonly onTrace?: (line: string) => void
}

/** What {@link check} found. The package and the facts are there even if there are diagnostics, as far as they could be. */
export interface CheckResult {
  /** The package, with all that it declares. */
  readonly package: Package
  /** The facts about its syntax. */
  readonly info: Info
  /** The type errors, in the order in which they were found. Syntax errors stay in each file's `errors`. */
  readonly diagnostics: readonly Diagnostic[]
}
