import type { FileSystem, PackageGraph } from '@gotc/loader'
import { decodeSource } from '@gotc/syntax'

/** The text of a checked file, if it is still there. */
export type Sources = (file: string) => string | undefined

/** Gives only the files of the graph: a line directive may name any other. */
export function sourcesOf({ packages, build }: PackageGraph, fileSystem: FileSystem): Sources {
  const checked = new Set(packages.flatMap((node) => [...node.files, ...node.problems.map(({ file }) => file)]))
  const texts = new Map<string, string | undefined>()
  const read: Sources = (file) => {
    try {
      const bytes = build.overlay.get(file) ?? fileSystem.readFile(file)
      return bytes && decodeSource(bytes)
    } catch {
      return undefined
    }
  }
  return (file) => {
    if (checked.has(file) && !texts.has(file)) texts.set(file, read(file))
    return texts.get(file)
  }
}
