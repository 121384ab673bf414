// What a project needs of the machine beside its files. Without any of it, all is done in this thread and in memory.

export interface Equipment {
  /** Keeps results for other projects and other runs. */
  readonly store?: Store
  /** Lends threads. */
  readonly runner?: Runner
  /** A quicker hash than the default, which is SHA-256 in JavaScript. */
  readonly digest?: Digester
}

/** A collision-resistant hash, as text. All who share a store must use the same. */
export type Digester = (content: string | Uint8Array) => string

/**
 * Values by key; a `Map` will do. Values survive `structuredClone`, and a store may forget any of them. A key covers the
 * Go code, the settings and the names of the analyzers. A store that outlives the process must itself keep apart the
 * versions of gotc and of the analyzers.
 */
export interface Store {
  get(key: string): unknown
  set(key: string, value: unknown): void
}

/** Starts threads, each of which answers its messages with a `threadServer`. */
export interface Runner {
  /** How many threads check, or how many should for this many bytes of source. One means this thread alone. */
  readonly threads: number | ((bytes: number) => number)
  /** The size of a file in bytes, or 0 if it is unknown. The packages with most work above them go first. */
  sizeOf(path: string): number
  /**
   * Whether packages with this many bytes of source, in the largest and in all, may not fit in memory. They are then all
   * given to `isolated` threads, even if there is to be only one.
   */
  mayExhaustMemory?(largest: number, total: number): boolean
  /** Gives `undefined` if there is no thread to be had. One that is `isolated` must not take this one along if it dies. */
  spawn(listener: ThreadListener, isolated?: boolean): Thread | undefined
}

export interface Thread {
  /** The message survives `structuredClone`. */
  post(message: unknown): void
  stop(): void
}

export interface ThreadListener {
  answered(message: unknown): void
  /** It may be called more than once. If the reason `isFinal`, as lack of memory is, the package is not tried again. */
  died(reason: string, isFinal?: boolean): void
}
