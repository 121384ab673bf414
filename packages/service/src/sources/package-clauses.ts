import type { Snapshot } from '@gotc/project'
import { type File, parseFile } from '@gotc/syntax'
import type { Unit } from '../focus/unit'
import { declarationsFileOf, textOf } from './standard-files'

/**
 * The files of a package that `unit` is or imports, for their package clauses and the comments above those. Each is read
 * when it is reached, and doc.go comes first.
 */
export function* packageFiles(snapshot: Snapshot, unit: Pick<Unit, 'node'>, path: string): Generator<File> {
  const files = filesOf(snapshot, unit, path) ?? [declarationsFileOf(path)]
  const isDoc = (file: string): number => Number(/[\\/]doc\.go$/.test(file))
  for (const file of files.toSorted((a, b) => isDoc(b) - isDoc(a))) {
    const text = textOf(snapshot, file)
    if (text !== undefined) yield parseFile(file, text, { comments: true, importsOnly: true })
  }
}

function filesOf(snapshot: Snapshot, { node }: Pick<Unit, 'node'>, path: string): readonly string[] | undefined {
  if (path === node.path) return node.files
  const edge = node.imports.find((candidate) => candidate.path === path)
  const [holder, id] = edge?.kind === 'source' ? [snapshot, edge.id] : [snapshot.standardLibrary?.snapshot, path]
  return holder?.graph.packages.find((candidate) => candidate.id === id)?.files
}
