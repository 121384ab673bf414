import type { Info } from '@gotc/checker'
import { type Cursor, Inspector } from '@gotc/inspector'
import type { PackageDiagnostic } from '@gotc/loader'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { Location } from '@gotc/service'
import type { File, Node, Span } from '@gotc/syntax'
import type { Package, Qualifier } from '@gotc/types'
import type { Stretch } from '../workspace/inspection'

/** Bounds the search for something to explain, which in a chain of thousands of calls would be quadratic. */
const MAX_NODES_AROUND = 24

/** The selected node, with the facts of its package. */
export interface Focus {
  readonly cursor: Cursor
  readonly file: File
  readonly package: Package
  readonly info: Info
  readonly diagnostics: readonly PackageDiagnostic[]
  /** Names other packages as the code does, and this one not at all. */
  readonly qualifier: Qualifier
}

const inspectors = new WeakMap<File, Inspector>()

/** There is none if the checker failed. */
export async function focusOn(
  snapshot: Snapshot,
  selection: Location,
  options: QuestionOptions,
): Promise<Focus | undefined> {
  const [node] = snapshot.packagesOf(selection.file)
  const checked = node && (await snapshot.checked(node.id, options))
  const file = checked?.files.find(({ fileName }) => fileName === selection.file)
  const cursor = file && cursorAt(file, selection)
  if (!cursor || !checked?.package || !checked.info) return undefined
  const { package: pkg, info, diagnostics } = checked
  return { cursor, file, package: pkg, info, diagnostics, qualifier: (other) => (other === pkg ? '' : other.name) }
}

/** The innermost node around a span. A caret counts as on the name that it touches, on either side. */
function cursorAt(file: File, { pos, end }: Span): Cursor | undefined {
  const inspector = inspectors.get(file) ?? new Inspector([file])
  inspectors.set(file, inspector)
  const at = inspector.findByPosition(file, pos, Math.max(end, pos + 1))
  const before = pos === end && !isWord(at) ? inspector.findByPosition(file, pos - 1) : undefined
  const prefersBefore = before !== undefined && (isWord(before) || /^\s?$/.test(file.text.charAt(pos)))
  return (prefersBefore ? before : at) ?? inspector.cursorOf(file)
}

/** The selected node and the nearest of those around it, innermost first. */
export function nodesAround({ cursor }: Focus): Node[] {
  return [...cursor.enclosing()].slice(0, MAX_NODES_AROUND).map(({ node }) => node)
}

export function rangeOf({ pos, end }: Span): Stretch {
  return { from: Math.max(pos, 0), to: Math.max(end, 0) }
}

function isWord(cursor: Cursor | undefined): boolean {
  return cursor?.node.kind === 'Ident' || cursor?.node.kind === 'BasicLit'
}
