import type { CheckedPackage, Host, LoadedGraph, PackageNode } from '@gotc/loader'
import type { File, Span } from '@gotc/syntax'
import type { GoObject, Package } from '@gotc/types'
import type { Footprint } from '../files/disk'
import type { FileChange } from '../files/files'
import type { FileQuestionOptions, QuestionOptions, Settings } from '../options'
import type { Verdict } from '../reports/finding'
import type { Report } from '../reports/report'
import type { Declaration } from './declaration'
import type { Draft } from './draft'
import type { Summarizer } from './summaries'

export type { Declaration, Draft, Footprint }

/** One step from a snapshot to the next. Paths may be relative to the project's folder. */
export interface Change extends FileChange {
  /** The settings to replace. One that is given as `undefined` goes back to its default. */
  readonly settings?: Settings
}

/** The sources in GOROOT that stand behind the embedded library. */
export interface StandardLibrary {
  /** GOROOT's `src` folder. */
  readonly dir: string
  /** All of its packages, none of them matched. It is the same for all snapshots with one platform. */
  readonly snapshot: Snapshot
}

/**
 * A project at one time. A file is read when it is first needed, and stays as it was. Answers are worked out when they
 * are first asked for, from what other snapshots of the project have found. Bad Go rejects none of them.
 */
export interface Snapshot {
  /** The packages, with what is missing and what was left out. */
  readonly graph: LoadedGraph
  /** What has been read of the disk so far. */
  readonly footprint: Footprint
  /** Absent with no GOROOT. Nothing of it is read until it is asked. */
  readonly standardLibrary: StandardLibrary | undefined
  /** The folder, environment and disk that the project was opened with. */
  readonly host: Host
  /** The names of the language experiments that are on. */
  readonly experiments: readonly string[]

  /** The snapshot after a change, which is this one if nothing that matters differs. The project is not moved on. */
  with(change: Change): Snapshot
  /** A copy that knows all that this one does, but whose work, and that of its successors, displaces none of it. */
  fork(): Snapshot

  /** The text of a file, which the offsets of findings refer to. */
  text(path: string): string | undefined
  /** The packages that hold a file, the matched ones first. With tests, a file is also in its package's variant. */
  packagesOf(path: string): readonly PackageNode[]

  /** The errors of the matched packages, as `load` gives them. */
  diagnostics(options?: QuestionOptions): Promise<Report>
  /** The errors in one file. After edits within function bodies, only those bodies are checked. */
  diagnosticsOf(path: string, options?: FileQuestionOptions): Promise<Verdict>
  /** The errors of the matched packages, and what the analyzers find in them. */
  findings(options?: QuestionOptions): Promise<Report>
  /** The same for one file. */
  findingsOf(path: string, options?: QuestionOptions): Promise<Verdict>

  /**
   * The syntax, comments and facts of the package with this id, even of a dependency. Its importers see another copy of
   * its objects: `ObjectPaths` relates the two.
   */
  checked(id: string, options?: QuestionOptions): Promise<CheckedPackage | undefined>
  /**
   * Facts about the declarations of `file` that touch `span`, as if that tree stood in for the file of its name. No other
   * body is checked, nor the package again while only bodies differ. Its imports must be those of the snapshot's text.
   * A path stands for the file as it is, and then all objects have their present positions.
   */
  draft(file: File | string, span: Span, options?: QuestionOptions): Promise<Draft | undefined>
  /**
   * Where an object is declared in this snapshot. It may come from any other, or from export data; a local one only if
   * its file is unchanged. Gives `undefined` for what is predeclared or gone, and for the standard library with no GOROOT.
   */
  declarationOf(object: GoObject, options?: QuestionOptions): Promise<Declaration | undefined>
  /** The package of the embedded library with this path, as the packages of the graph see it. */
  embedded(path: string): Package | undefined
  /** What `ObjectPaths` gives, from searches that all snapshots share. */
  pathOf(object: GoObject): string | undefined
  /**
   * A summary of each of these packages of the graph, or `undefined` where one could not be checked. Only those whose
   * files or imports differ from the last time are worked out, and no trees are kept for it.
   */
  summariesOf<Summary>(
    nodes: readonly PackageNode[],
    summarizer: Summarizer<Summary>,
    options?: QuestionOptions,
  ): Promise<(Summary | undefined)[]>
}
