// All that a run read from the disk, as digests. If reading it again gives the same, so would the run.
//
// Contents are compared, never time stamps: reading a file costs little more than asking for its status, and no edit
// can hide from it.
import type { DirectoryEntry, FileSystem } from '@gotc/loader'
import { headerLength } from '@gotc/loader/internal'
import type { Digester } from '../equipment'
import { inventoryOf, summaryOf } from '../files/listing'
import type { SourceDigest } from '../run/protocol'

/** An inventory is a listing in which every name counts. */
type Listing = 'readDirectory' | 'inventory'

type Question = Listing | 'kindOf' | 'realPath'

/** What the file system said, in short: `undefined` if nothing was there, and `UNREADABLE` if it threw. */
type Answer = string | undefined

/** The answer for the first `length` bytes of a file. Asking for one more than it has tells that there are no more. */
type Reading = readonly [length: number, answer: Answer]

const UNREADABLE = '\0'

export interface Inputs {
  readonly answers: (readonly [question: Question, path: string, answer: Answer])[]
  /** What finding the packages read, by path: all of go.mod and its kin, and the heads of Go files. */
  readonly readings: Map<string, Reading[]>
  /** The Go files that were checked. */
  readonly sources: Map<string, Reading>
}

/** How the disk differs from what a run read. */
export interface Difference {
  /** The most that has changed: which packages there are, only the code in them, or nothing. */
  readonly extent: 'graph' | 'sources' | 'none'
  /** Tells of a file that the run checked, and that is still the same. */
  unchanged(path: string): SourceDigest | undefined
}

export const ALL_DIFFERENT: Difference = { extent: 'graph', unchanged: () => undefined }

export function noInputs(): Inputs {
  return { answers: [], readings: new Map(), sources: new Map() }
}

/** A file system that adds what it is asked, and what it answers, to `inputs`. */
export function recording(
  fileSystem: FileSystem,
  { answers, readings }: Inputs,
  digest: Digester,
  listing: Listing = 'readDirectory',
): FileSystem {
  function ask<Value extends DirectoryEntry[] | Answer>(question: Question, path: string, get: () => Value): Value {
    let answer: Answer = UNREADABLE
    try {
      const value = get()
      answer = summarize(question, value)
      return value
    } finally {
      answers.push([question, path, answer])
    }
  }
  function read(path: string, length: number | undefined, get: () => Uint8Array | undefined): Uint8Array | undefined {
    let reading: Reading = [length ?? 1, UNREADABLE]
    try {
      const bytes = get()
      const whole = length ?? (bytes?.length ?? 0) + 1
      // The head of a Go file is read for its header, and an edit below that leaves the graph as it is.
      const extent = length && bytes && path.endsWith('.go') ? Math.min(whole, headerLength(bytes)) : whole
      reading = [extent, bytes && digest(bytes.subarray(0, extent))]
      return bytes
    } finally {
      readings.set(path, [...(readings.get(path) ?? []), reading])
    }
  }
  return {
    pathStyle: fileSystem.pathStyle,
    readFile: (path) => read(path, undefined, () => fileSystem.readFile(path)),
    readHead: (path, length) => read(path, length, () => fileSystem.readHead(path, length)),
    readDirectory: (path) => ask(listing, path, () => fileSystem.readDirectory(path)),
    kindOf: (path) => ask('kindOf', path, () => fileSystem.kindOf(path)),
    realPath: (path) => ask('realPath', path, () => fileSystem.realPath(path)),
  }
}

export function recordSource({ sources }: Inputs, path: string, size: number, digest: string): void {
  // If two packages read a file differently, it was saved during the run, and no content vouches for the result.
  const [, earlier = digest] = sources.get(path) ?? []
  sources.set(path, [size + 1, earlier === digest ? digest : 'unsettled'])
}

/** Reads `inputs` again, each file once. `readHead` needs no buffer for each file, which halves the time. */
export function differenceIn({ answers, readings, sources }: Inputs, disk: FileSystem, digest: Digester): Difference {
  let isSameGraph = answers.every(([question, path, answer]) => {
    const method = question === 'inventory' ? 'readDirectory' : question
    return orUnreadable(() => summarize(question, disk[method](path))) === answer
  })
  const changed = new Set<string>()
  const compare = (path: string, parts: readonly Reading[], source: Reading | undefined): void => {
    const longest = parts.reduce((most, [length]) => Math.max(most, length), source?.[0] ?? 0)
    const bytes = orUnreadable(() => disk.readHead(path, longest))
    const differs = ([length, answer]: Reading): boolean =>
      answer !== (typeof bytes === 'object' ? digest(bytes.subarray(0, length)) : bytes)
    if (parts.some(differs)) isSameGraph = false
    if (source && differs(source)) changed.add(path)
  }
  for (const [path, source] of sources) compare(path, (isSameGraph && readings.get(path)) || [], source)
  for (const [path, parts] of readings) if (isSameGraph && !sources.has(path)) compare(path, parts, undefined)
  return {
    extent: !isSameGraph ? 'graph' : changed.size > 0 ? 'sources' : 'none',
    unchanged(path): SourceDigest | undefined {
      const [length, answer] = (changed.has(path) ? undefined : sources.get(path)) ?? [0]
      return answer === undefined ? undefined : [path, length - 1, answer]
    },
  }
}

function summarize(question: Question, value: DirectoryEntry[] | Answer): Answer {
  if (typeof value !== 'object') return value
  return question === 'inventory' ? inventoryOf(value) : summaryOf(value)
}

function orUnreadable<Value>(get: () => Value): Value | typeof UNREADABLE {
  try {
    return get()
  } catch {
    return UNREADABLE
  }
}
