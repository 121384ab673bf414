import type { Info } from '@gotc/checker'
import { type Cursor, Inspector } from '@gotc/inspector'
import { type LoadResult, load, memoryFileSystem, type PackageDiagnostic } from '@gotc/loader'
import type { File, Node, Span } from '@gotc/syntax'
import type { Importer, Package, Qualifier } from '@gotc/types'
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

/** A workspace, loaded as one module and checked. */
export class Program {
  readonly loaded: LoadResult
  private readonly units = new Map<string, Unit>()
  private readonly inspectors = new Map<File, Inspector>()

  constructor(
    readonly workspace: Workspace,
    stdlib: Importer,
  ) {
    const { files, goVersion, experiments } = workspace
    const contents = Object.fromEntries(files.map(({ name, text }) => [pathOf(name), text]))
    const fileSystem = memoryFileSystem({ ...contents, [pathOf('go.mod')]: GO_MOD })
    this.loaded = load(['./...'], { fileSystem, dir: ROOT, tests: true, goVersion, experiments, stdlib })
    for (const { package: pkg, info, diagnostics, files: parsed } of this.loaded.packages) {
      if (pkg === undefined || info === undefined) continue
      const qualifier: Qualifier = (other) => (other === pkg ? '' : other.name)
      for (const file of parsed) {
        const name = nameOf(file.fileName)
        if (!this.units.has(name)) this.units.set(name, { file, package: pkg, info, diagnostics, qualifier })
      }
    }
  }

  isInBuild(name: string): boolean {
    return this.loaded.packages.some(({ node }) => node.files.includes(pathOf(name)))
  }

  /** There is none for a file that is left out of the build, or if the checker failed. */
  unit(name: string): Unit | undefined {
    return this.units.get(name)
  }

  /** The innermost node around a range. A caret counts as on the name that it touches, on either side. */
  focus({ file: name, from, to }: Range): Focus | undefined {
    const unit = this.unit(name)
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
    const name = nameOf(path)
    const text = this.textOf(name)
    if (text === undefined) return undefined
    const lines = text.slice(0, pos).split('\n')
    const column = new TextEncoder().encode(lines.at(-1)).length + 1
    return { file: name, from: pos, to: end, line: lines.length, column }
  }

  /** The same for a place as Go prints it, whose column counts bytes. */
  locatePlace(place: { readonly file: string; readonly line: number; readonly column: number }): Location | undefined {
    const lines = this.textOf(nameOf(place.file))?.split('\n') ?? []
    if (place.line < 1 || place.line > lines.length) return undefined
    const start = lines.slice(0, place.line - 1).reduce((sum, line) => sum + line.length + 1, 0)
    const bytes = new TextEncoder().encode(lines[place.line - 1]).subarray(0, Math.max(place.column - 1, 0))
    const pos = start + new TextDecoder().decode(bytes).length
    return this.locate(place.file, pos, pos)
  }

  private textOf(name: string): string | undefined {
    return this.workspace.files.find((file) => file.name === name)?.text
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
