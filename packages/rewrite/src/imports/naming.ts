// Chooses how each reference is written. Code is first printed with a probe for each, and that draft is parsed, so the
// scopes that count are those of the finished file: the old code's and the new code's alike.

import type { File } from '@gotc/syntax'
import { universe } from '@gotc/types'
import { RewriteError } from '../error'
import type { Reference } from '../nodes/origin'
import { assumedName } from '../nodes/paths'
import { type Import, type NamedImport, type Surroundings, Usage } from './usage'

/** It starts with a letter that no one types. */
const PROBE = 'ǃ'

/** Gives out the probes, and lists what they stand for. */
export class Probes {
  readonly references: Reference[] = []
  readonly nameOf = (reference: Reference): string => PROBE + (this.references.push(reference) - 1)
}

export interface Naming {
  /** Gives the references their text. They must be asked for in the order in which they got their probes. */
  nameOf(): string
  readonly added: readonly Import[]
  readonly unused: readonly NamedImport[]
}

export function chooseNames(
  draft: File,
  { references }: Probes,
  surroundings: Surroundings,
  removesUnused: boolean,
): Naming {
  // For each reference, the local names around it that could matter.
  const shadows = references.map((): ReadonlySet<string> => new Set())
  const usage = new Usage(draft, surroundings, ({ name }, _, locals) => {
    if (name.startsWith(PROBE) && Object.hasOwn(shadows, name.slice(1)))
      shadows[Number(name.slice(1))] = new Set(locals.keys())
  })
  const used = new Set<NamedImport>()
  const lacking = new Map<string, number[]>()
  const texts = references.map(({ path, name }, index) => {
    if (path === '' || path === surroundings.home) {
      if (shadows[index].has(name) || (path === '' && usage.declares(name)))
        throw new RewriteError(
          'Unnameable',
          `${path === '' ? 'the predeclared ' : `${path}.`}${name} is shadowed where it is needed`,
        )
      return name
    }
    const found = usage.imports.find(
      (it) => it.path === path && it.name !== '_' && !shadows[index].has(it.name === '.' ? name : it.name),
    )
    if (found === undefined) {
      if (!lacking.get(path)?.push(index)) lacking.set(path, [index])
      return ''
    }
    used.add(found)
    return found.name === '.' ? name : `${found.name}.${name}`
  })

  const hasUnknownQualifiers = usage.missing.some((name) => !name.startsWith(PROBE))
  const unused = removesUnused ? usage.unusedImports(hasUnknownQualifiers).filter((it) => !used.has(it)) : []
  const taken = new Set(usage.imports.filter((it) => !unused.includes(it)).map(({ name }) => name))
  const added = [...lacking].map(([path, indices]): Import => {
    const { packageName } = references[indices[0]]
    const name = freeName(
      packageName,
      (it) =>
        taken.has(it) ||
        usage.declares(it) ||
        usage.freeNames.has(it) ||
        indices.some((index) => shadows[index].has(it)),
    )
    taken.add(name)
    for (const index of indices) texts[index] = `${name}.${references[index].name}`
    return { path, name: name === packageName && name === assumedName(path) ? undefined : name }
  })
  let next = 0
  return { nameOf: () => texts[next++], added, unused }
}

/** The first of `name`, `name2`, `name3`… that is neither taken nor predeclared. */
export function freeName(base: string, isTaken: (name: string) => boolean): string {
  for (let count = 1; ; count++) {
    const name = count === 1 ? base : `${base}${count}`
    if (!isTaken(name) && name !== 'init' && name !== '_' && universe.lookup(name) === undefined) return name
  }
}
