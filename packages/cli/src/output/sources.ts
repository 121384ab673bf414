import type { FileSystem, PackageGraph } from '@gotc/loader'
import { decodeSource, LineIndex } from '@gotc/syntax'

export interface SourceText {
  readonly text: string
  readonly lines: LineIndex
}

/** A checked file, if it is still there. */
export type Sources = (file: string) => SourceText | undefined

/** Gives only the files of the graphs: a line directive may name any other. */
export function sourcesOf(graphs: readonly PackageGraph[], fileSystem: FileSystem): Sources {
  const nodes = graphs.flatMap(({ packages }) => packages)
  const checked = new Set(nodes.flatMap((node) => [...node.files, ...node.problems.map(({ file }) => file)]))
  const known = new Map<string, SourceText | undefined>()
  const read: Sources = (file) => {
    try {
      const bytes = graphs[0].build.overlay.get(file) ?? fileSystem.readFile(file)
      const text = bytes && decodeSource(bytes)
      return text === undefined ? undefined : { text, lines: new LineIndex(text) }
    } catch {
      return undefined
    }
  }
  return (file) => {
    if (checked.has(file) && !known.has(file)) known.set(file, read(file))
    return known.get(file)
  }
}
