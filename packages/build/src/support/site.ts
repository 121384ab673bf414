import type { BuildEvidence, LoadedGraph, PackageNode } from '@gotc/loader'
import {
  Catalog,
  constraintsHold,
  FileReader,
  Headers,
  otherFilesIn,
  overlayOf,
  Paths,
  readSettings,
  withOverlay,
} from '@gotc/loader/internal'
import { type File, LineIndex, parseFile } from '@gotc/syntax'
import { importOf } from './imports'
import { Refuser, type Spot, spotOf, startOf } from './refusal'

/** Where the build takes place: its packages, and the disk around them. */
export class Site extends Refuser {
  readonly graph: LoadedGraph
  readonly catalog: Catalog
  /** Its listings are good for source files and folders only. */
  readonly reader: FileReader
  /** Its listings are good for every name. */
  readonly assets: FileReader
  readonly paths: Paths
  /** Whether the tests of the matched packages are in the graph. */
  readonly hasTests: boolean
  private readonly nodes: ReadonlyMap<string, PackageNode>
  private readonly heads = new Map<string, File>()
  private readonly others = new Map<string, readonly string[]>()

  constructor({ graph, options, assets }: BuildEvidence) {
    super()
    this.graph = graph
    this.hasTests = Boolean(options.tests)
    this.paths = new Paths(options.fileSystem.pathStyle)
    const overlay = overlayOf(options, this.paths)
    this.reader = new FileReader(withOverlay(options.fileSystem, overlay))
    this.assets = new FileReader(withOverlay(assets, overlay))
    const headers = new Headers(this.reader, undefined, overlay)
    this.catalog = new Catalog(this.reader, headers, readSettings(options, this.paths))
    this.nodes = new Map(graph.packages.map((node) => [node.id, node]))
  }

  node(id: string): PackageNode | undefined {
    return this.nodes.get(id)
  }

  /** Whether a package is made of the files that the user named, so that the rest of its folder does not count. */
  isAdHoc(node: PackageNode): boolean {
    return node.module === undefined && !node.standard
  }

  isDownloaded({ root, dir }: PackageNode): boolean {
    const { moduleCache, moduleStore } = this.catalog.settings
    return !root && [moduleCache, moduleStore].some((top) => top && this.paths.within(top, dir) !== undefined)
  }

  /** Whether the build constraints of a file hold. */
  isSelected(file: string): boolean {
    return constraintsHold(this.catalog.headers.of(file), this.catalog.tags) === true
  }

  /** The files in other languages that are part of a package on this platform. */
  otherFilesOf(node: PackageNode): readonly string[] {
    const { dir } = node
    if (this.isAdHoc(node)) return []
    const files = this.others.get(dir) ?? otherFilesIn(this.catalog, dir).otherFiles
    this.others.set(dir, files)
    return files
  }

  /** A Go file, as far as its imports. */
  headOf(path: string): File {
    const head =
      this.heads.get(path) ?? parseFile(path, this.reader.bytes(path), { importsOnly: true, comments: false })
    this.heads.set(path, head)
    return head
  }

  /** The name in a package's first package clause. */
  clauseOf({ files, dir }: PackageNode): Spot {
    const path = files.at(0) ?? this.paths.join(dir, this.reader.goFiles(dir).at(0) ?? '')
    const head = this.headOf(path)
    return head.name.pos < 0 ? startOf(path) : spotOf(head, head.name)
  }

  /** Where a package first imports `path`. */
  importIn(node: PackageNode, path: string): Spot {
    for (const file of node.files) {
      const head = this.headOf(file)
      const spec = importOf(head, path)
      if (spec) return spotOf(head, spec.path)
    }
    return this.clauseOf(node)
  }

  /** A line of a file that need not be Go, without its indentation. */
  lineOf(file: string, line: number): Spot {
    const lines = new LineIndex(this.reader.text(file) ?? '')
    const pos = lines.lineStart(line) + Math.max(lines.lineText(line).search(/\S/), 0)
    const position = (at: number): { file: string; line: number; column: number } => ({
      file,
      line,
      column: lines.columnAt(at),
    })
    return spotOf({ fileName: file, position }, { pos, end: lines.lineEnd(line) })
  }
}
