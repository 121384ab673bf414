import type { Info, Place } from '@gotc/checker'
import { type Cursor, Inspector } from '@gotc/inspector'
import { memoryFileSystem, type PackageDiagnostic } from '@gotc/loader'
import { openProject, type Snapshot } from '@gotc/project'
import { type File, LineIndex, type Node, type Span } from '@gotc/syntax'
import type { Package, Qualifier } from '@gotc/types'
import { GO_VERSIONS, MODULE_PATH, type Workspace } from '../workspace/workspace'
import type { Location, Range } from './protocol'

const ROOT = `/${MODULE_PATH}/`
const GO_MOD = `module ${MODULE_PATH}\n\ngo ${GO_VERSIONS[0].slice('go'.length)}\n`

/** Bounds the search for something to explain, which in a chain of thousands of calls would be quadratic. */
const MAX_NODES_AROUND = 24

/** A checked file, with the facts of its package. */
export interface Unit {
  readonly file: File
  readonly package: Package
  readonly info: Info
  readonly diagnostics: readonly PackageDiagnostic[]
  /** Names other packages as the code does, and this one not at all. */
  readonly qualifier: Qualifier
}

/** A unit and the node that is selected in it. */
export interface Focus extends Unit {
  readonly cursor: Cursor
}

/** A workspace as one module. Each is made from the one before, and checks only what differs. */
export class Program {
  private readonly lines = new Map<string, LineIndex>()
  private readonly inspectors = new Map<File, Inspector>()

  private constructor(
    readonly workspace: Workspace,
    readonly snapshot: Snapshot,
  ) {}

  static empty(): Program {
    const fileSystem = memoryFileSystem({ [pathOf('go.mod')]: GO_MOD })
    const { snapshot } = openProject({ fileSystem, dir: ROOT, tests: true })
    return new Program({ files: [], goVersion: GO_VERSIONS[0], experiments: [], vet: false }, snapshot)
  }

  with(workspace: Workspace): Program {
    const { files, goVersion, experiments } = workspace
    const overlay = new Map<string, string | null>(this.workspace.files.map(({ name }) => [pathOf(name), null]))
    for (const { name, text } of files) overlay.set(pathOf(name), text)
    const snapshot = this.snapshot.with({ overlay, settings: { goVersion, experiments } })
    return snapshot === this.snapshot && workspace.vet === this.workspace.vet ? this : new Program(workspace, snapshot)
  }

  isInBuild(name: string): boolean {
    return this.snapshot.packagesOf(pathOf(name)).some(({ files }) => files.includes(pathOf(name)))
  }

  /** There is none for a file that is left out of the build, or if the checker failed. */
  async unit(name: string): Promise<Unit | undefined> {
    const [node] = this.snapshot.packagesOf(pathOf(name))
    const checked = node && (await this.snapshot.checked(node.id))
    const file = checked?.files.find(({ fileName }) => fileName === pathOf(name))
    if (!file || !checked?.package || !checked.info) return undefined
    const { package: pkg, info, diagnostics } = checked
    return { file, package: pkg, info, diagnostics, qualifier: (other) => (other === pkg ? '' : other.name) }
  }

  /** The innermost node around a range. A caret counts as on the name that it touches, on either side. */
  async focus({ file: name, from, to }: Range): Promise<Focus | undefined> {
    const unit = await this.unit(name)
    if (unit === undefined) return undefined
    const { file } = unit
    const inspector = this.inspectors.get(file) ?? new Inspector([file])
    this.inspectors.set(file, inspector)
    const at = inspector.findByPosition(file, from, Math.max(to, from + 1))
    const before = from === to && !isWord(at) ? inspector.findByPosition(file, from - 1) : undefined
    const prefersBefore = before !== undefined && (isWord(before) || /^\s?$/.test(file.text.charAt(from)))
    const cursor = (prefersBefore ? before : at) ?? inspector.cursorOf(file)
    return cursor && { ...unit, cursor }
  }

  /** Where some offsets of a file that the loader knows as `path` are in the workspace. */
  locate(path: string, pos: number, end: number): Location | undefined {
    const lines = this.linesOf(path)
    return lines && { file: nameOf(path), from: pos, to: end, line: lines.lineAt(pos), column: lines.columnAt(pos) }
  }

  /** The same for a place as Go prints it, whose column counts bytes. */
  locatePlace({ file, line, column }: Place): Location | undefined {
    const pos = this.linesOf(file)?.offsetAt(line, column)
    return pos === undefined ? undefined : this.locate(file, pos, pos)
  }

  private linesOf(path: string): LineIndex | undefined {
    const text = this.workspace.files.find(({ name }) => name === nameOf(path))?.text
    if (text !== undefined && !this.lines.has(path)) this.lines.set(path, new LineIndex(text))
    return this.lines.get(path)
  }
}

/** The selected node and the nearest of those around it, innermost first. */
export function nodesAround({ cursor }: Focus): Node[] {
  return [...cursor.enclosing()].slice(0, MAX_NODES_AROUND).map(({ node }) => node)
}

export function rangeOf(file: File, { pos, end }: Span): Range {
  return { file: nameOf(file.fileName), from: Math.max(pos, 0), to: Math.max(end, 0) }
}

function pathOf(name: string): string {
  return ROOT + name
}

function nameOf(path: string): string {
  return path.startsWith(ROOT) ? path.slice(ROOT.length) : path
}

function isWord(cursor: Cursor | undefined): boolean {
  return cursor?.node.kind === 'Ident' || cursor?.node.kind === 'BasicLit'
}
