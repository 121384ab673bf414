/** What the author of an analyzer works with. */
import type { Info } from '@gotc/checker'
import type { Inspector } from '@gotc/inspector'
import type { TextEdit } from '@gotc/rewrite'
import type { File, Node, Position } from '@gotc/syntax'
import type { GoObject, Package, Sizes } from '@gotc/types'

/** Data that survives `JSON.stringify`. Facts are kept to this, so that they can be cached and sent to other threads. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** What an option can be. */
export type OptionValue = boolean | number | string | readonly string[]

/** The values of an analyzer's options, by name. */
export type OptionValues = Readonly<Record<string, OptionValue>>

/** A choice that an analyzer leaves to its users. */
export interface Option<Value extends OptionValue = OptionValue> {
  /** What it does, in a sentence. */
  readonly doc: string
  /** Any other value must have the same type. */
  readonly default: Value
}

/**
 * A check that runs on one package at a time.
 *
 * @typeParam Result What `run` gives to the analyzers that require this one.
 * @typeParam Fact What it records about objects, for its own runs on importing packages.
 * @typeParam Options The values of its options.
 */
export interface Analyzer<Result = unknown, Fact extends Json = Json, Options extends OptionValues = OptionValues> {
  /** An identifier, unique among the analyzers that run together. It is the `code` of its diagnostics. */
  readonly name: string
  /** What it finds, in a sentence. */
  readonly doc: string
  /** What its users may choose, by name. */
  readonly options?: { readonly [Name in keyof Options]: Option<Options[Name]> }
  /** The analyzers whose results it reads. They run first. */
  readonly requires?: readonly Analyzer[]
  /** Whether it exports and imports facts. If so, it also runs on dependencies, where its reports are dropped. */
  readonly usesFacts?: boolean
  /**
   * Whether its fact about a declared function follows from that declaration and from the facts about other objects.
   * A driver may then give it a dependency's functions one at a time, as they are asked about.
   */
  readonly factsByFunction?: boolean
  /** Whether it reads comments. Parsing is quicker without them, so they may be dropped if no analyzer asks. */
  readonly usesComments?: boolean
  /** Whether it reads `otherFiles` or `ignoredFiles`. They are empty if it does not say so. */
  readonly usesOtherFiles?: boolean
  /** Whether it copes with a package that has errors, where types and objects may be missing. */
  readonly runDespiteErrors?: boolean
  /** Facts worked out beforehand about a package whose source is not at hand, by object path. */
  presetFacts?(packagePath: string): Readonly<Record<string, Fact>> | undefined
  /** Examines one package. It must not be asynchronous, nor change the syntax or the types. */
  run(pass: Pass<Fact, Options>): Result
}

/** One analyzer's view of one package. */
export interface Pass<Fact extends Json = Json, Options extends OptionValues = OptionValues> {
  /** The package, with all that it declares. */
  readonly package: Package
  /** Whether the package is one of Go's own, under GOROOT. */
  readonly standard: boolean
  readonly files: readonly File[]
  /** Its text files that are not Go, such as assembly and C. A package that is analyzed only for facts has none. */
  readonly otherFiles: readonly TextFile[]
  /** The files of its folder, Go or not, that their names or build constraints keep out of the build. */
  readonly ignoredFiles: readonly TextFile[]
  /** The facts about its syntax. */
  readonly info: Info
  /** The target's operating system, such as `linux`. */
  readonly goos: string
  /** The target's architecture, such as `amd64`. */
  readonly goarch: string
  /** The sizes of types on the target. */
  readonly sizes: Sizes
  /** An index of `files`, which all analyzers share. */
  readonly inspector: Inspector
  /** The value of each of the analyzer's options: the user's, or else its default. */
  readonly options: Options
  report(where: Node | Range<TextFile>, message: string, details?: ReportDetails): void
  /** What an analyzer in `requires` returned for this package. */
  resultOf<Result>(analyzer: Analyzer<Result>): Result
  /** Records a fact about an object of this package, in place of any earlier one. */
  exportFact(object: GoObject, fact: Fact): void
  /** The fact that this analyzer has recorded about an object, in this package or in one that it depends on. */
  importFact(object: GoObject): Fact | undefined
  /** The file that holds a node, and so gives its offsets their meaning. */
  fileOf(node: Node): File
}

/** A file that need not be Go. A `File` is one too. */
export interface TextFile {
  readonly fileName: string
  readonly text: string
  /** The line and byte column of an offset. */
  position(offset: number): Position
}

/** A stretch of one of the package's files. For an ignored Go file, `file` may be a tree that was parsed from it. */
export interface Range<In extends TextFile = File> {
  /** The file that the offsets are in. */
  readonly file: In
  /** The offset of the first character. */
  readonly pos: number
  /** The offset just after the last character. */
  readonly end: number
}

/** What a report may carry besides its message. */
export interface ReportDetails {
  /** Other places that explain it. */
  readonly notes?: readonly { readonly where: Node | Range<TextFile>; readonly message: string }[]
  /** Alternative ways to put it right, the best first. */
  readonly fixes?: readonly SuggestedFix[]
}

/** Edits to the file of a diagnostic, which are applied together or not at all. */
export interface SuggestedFix {
  readonly message: string
  /** They must not overlap. A `Rewriter` of `@gotc/rewrite` makes them from changes to the tree. */
  readonly edits: readonly TextEdit[]
}
