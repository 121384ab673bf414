// All that a run read from the disk, as digests. If reading it again gives the same, so would the run.
//
// Contents are compared, never time stamps: reading a file costs little more than asking for its status, and no edit
// can hide from it.
import { closeSync, openSync, readSync } from 'node:fs'
import type { DirectoryEntry, FileSystem } from '@gotc/loader'
import { type Digest, digestOf } from './digest'

type Question = 'readDirectory' | 'kindOf' | 'realPath'

/** What the file system said, in short: `undefined` if nothing was there, and `UNREADABLE` if it threw. */
type Answer = string | undefined

const UNREADABLE = '\0'
const WHOLE = Number.POSITIVE_INFINITY

export interface Inputs {
  readonly answers: (readonly [question: Question, path: string, answer: Answer])[]
  /** What finding the packages read, by path: all of go.mod and its kin, and the first `length` bytes of Go files. */
  readonly readings: Map<string, (readonly [length: number, answer: Answer])[]>
  /** The Go files that were checked. */
  readonly sources: Map<string, Digest>
}

/** The most that has changed: which packages there are, only the code in them, or nothing. */
export type Change = 'graph' | 'sources' | 'none'

export function noInputs(): Inputs {
  return { answers: [], readings: new Map(), sources: new Map() }
}

/** A file system that adds what it is asked, and what it answers, to `inputs`. */
export function recording(fileSystem: FileSystem, { answers, readings }: Inputs): FileSystem {
  function ask<Value extends DirectoryEntry[] | Answer>(question: Question, path: string, get: () => Value): Value {
    let answer: Answer = UNREADABLE
    try {
      const value = get()
      answer = summarize(value)
      return value
    } finally {
      answers.push([question, path, answer])
    }
  }
  function read(path: string, length: number, get: () => Uint8Array | undefined): Uint8Array | undefined {
    let answer: Answer = UNREADABLE
    try {
      const bytes = get()
      answer = bytes && digestOf(bytes)
      return bytes
    } finally {
      readings.set(path, [...(readings.get(path) ?? []), [length, answer]])
    }
  }
  return {
    pathStyle: fileSystem.pathStyle,
    readFile: (path) => read(path, WHOLE, () => fileSystem.readFile(path)),
    readHead: (path, length) => read(path, length, () => fileSystem.readHead(path, length)),
    readDirectory: (path) => ask('readDirectory', path, () => fileSystem.readDirectory(path)),
    kindOf: (path) => ask('kindOf', path, () => fileSystem.kindOf(path)),
    realPath: (path) => ask('realPath', path, () => fileSystem.realPath(path)),
  }
}

/** Reads `inputs` again from `disk`, each file once. */
export function changeIn({ answers, readings, sources }: Inputs, disk: FileSystem): Change {
  for (const [question, path, answer] of answers) {
    if (orUnreadable(() => summarize(disk[question](path))) !== answer) return 'graph'
  }
  const reader = new ScratchReader(disk)
  let change: Change = 'none'
  for (const path of new Set([...readings.keys(), ...sources.keys()])) {
    const parts = readings.get(path) ?? []
    const source = change === 'none' ? sources.get(path) : undefined
    const bytes = orUnreadable(() =>
      reader.read(path, source ? WHOLE : Math.max(0, ...parts.map(([length]) => length))),
    )
    const answerFor = (length: number): Answer =>
      typeof bytes === 'object' ? digestOf(bytes.subarray(0, length)) : bytes
    if (parts.some(([length, answer]) => answerFor(length) !== answer)) return 'graph'
    if (source && answerFor(WHOLE) !== source) change = 'sources'
  }
  return change
}

function summarize(value: DirectoryEntry[] | Answer): Answer {
  return typeof value === 'object' ? value.map(({ name, kind }) => `${kind[0]}${name}`).join('/') : value
}

function orUnreadable<Value>(get: () => Value): Value | typeof UNREADABLE {
  try {
    return get()
  } catch {
    return UNREADABLE
  }
}

/** Reads file after file into one buffer, which takes half the time of giving each its own. */
class ScratchReader {
  private buffer = Buffer.allocUnsafe(1 << 20)

  constructor(private readonly disk: FileSystem) {}

  read(path: string, length: number): Uint8Array | undefined {
    try {
      return this.fill(path, length)
    } catch {
      // The loader knows which errors mean that nothing is there.
      return this.disk.readFile(path)
    }
  }

  private fill(path: string, length: number): Uint8Array {
    const descriptor = openSync(path, 'r')
    try {
      let filled = 0
      while (filled < length) {
        if (filled === this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * filled)
        const count = readSync(descriptor, this.buffer, filled, Math.min(length, this.buffer.length) - filled, filled)
        if (count === 0) break
        filled += count
      }
      return this.buffer.subarray(0, filled)
    } finally {
      closeSync(descriptor)
    }
  }
}
