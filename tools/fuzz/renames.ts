/** Renames random names of a module, one after the other, and checks it after each rename that is accepted. */

import { inspect } from '@gotc/inspector'
import type { Finding, Project, Snapshot } from '@gotc/project'
import { applyEdits } from '@gotc/rewrite'
import { rename, textOf } from '@gotc/service'
import { type Ident, parseFile } from '@gotc/syntax'
import { Random } from './random'

export interface RenameTally {
  accepted: number
  /** How many of those edited a dependency or GOROOT. */
  foreign: number
  refused: number
  /** The accepted renames after which the module had more errors. They are not kept. */
  readonly broken: string[]
}

/** It gives up after this many refusals for each rename that is wanted. */
const PATIENCE = 20

/** Nothing is written to the disk: the renames add up in the project's overlay, those in GOROOT too. */
export async function tryRenames(project: Project, seed: number, count: number): Promise<RenameTally> {
  const random = new Random(seed, 0)
  const files = [...new Set(project.snapshot.graph.packages.flatMap(({ root, files }) => (root ? files : [])))]
  const tally: RenameTally = { accepted: 0, foreign: 0, refused: 0, broken: [] }
  while (files.length > 0 && tally.accepted < count && tally.refused < PATIENCE * count) {
    const { snapshot } = project
    const file = random.pick(files)
    const names = namesIn(snapshot, file)
    const index = random.below(names.length)
    const { name, pos } = names[index]
    const newName = newNameFor(names, index, random)
    const point = { file, offset: pos }
    const result = newName === name ? undefined : await rename(snapshot, point, newName, { dependencies: true })
    if (!result || 'refusal' in result) {
      tally.refused++
      continue
    }
    tally.accepted++
    if (result.foreignFiles.length > 0) tally.foreign++
    const overlay = new Map(
      result.edits.map(({ file, edits }) => [file, applyEdits(textOf(snapshot, file) ?? '', edits)]),
    )
    const errors = await errorsIn(snapshot.with({ overlay }), result.foreignFiles)
    if (errors.length === 0 || errors.length <= (await errorsIn(snapshot, result.foreignFiles)).length)
      project.apply({ overlay })
    else tally.broken.push(`${name} to ${newName} at ${file}:#${pos}: ${errors[0].file}: ${errors[0].message}`)
  }
  return tally
}

/** Those of the module, and those of the other packages that hold one of `files`. */
async function errorsIn(snapshot: Snapshot, files: readonly string[]): Promise<Finding[]> {
  const errors = [...(await snapshot.diagnostics()).findings]
  for (const file of files) errors.push(...(await snapshot.diagnosticsOf(file)).findings)
  return errors
}

function namesIn(snapshot: Snapshot, file: string): Ident[] {
  const names: Ident[] = []
  inspect(parseFile(file, snapshot.text(file) ?? ''), (node) => {
    if (node.kind === 'Ident') names.push(node)
  })
  return names
}

/** A name from close by is likely to clash or shadow, and a change of case to unexport. */
function newNameFor(names: readonly Ident[], index: number, random: Random): string {
  const { name } = names[index]
  const initial = name.charAt(0)
  return random.pick([
    random.pick(names.slice(Math.max(0, index - 20), index + 20)).name,
    (initial === initial.toLowerCase() ? initial.toUpperCase() : initial.toLowerCase()) + name.slice(1),
    `${name}${random.below(1000)}`,
  ])
}
