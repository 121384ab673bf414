/** One file from one proxy, with retries and time limits. */
import { messageOf } from '@gotc/loader/internal'
import { chunksOf, type Fetch, type FetchResponse } from './fetch'
import type { ModuleProxy } from './settings'

/** How long to bear with a proxy. Times are in milliseconds. */
export interface Patience {
  /** How often one file is asked for. The default is 4. */
  readonly attempts: number
  /** The pause before the second attempt, which doubles after each, unless the proxy names one. The default is 250. */
  readonly backoff: number
  /** The longest wait for an answer, or for its next bytes. A proxy may first fetch the module. The default is 60,000. */
  readonly silence: number
  /** The longest that one attempt may take. The default is 15 minutes. */
  readonly attempt: number
}

export const DEFAULT_PATIENCE: Patience = { attempts: 4, backoff: 250, silence: 60_000, attempt: 900_000 }

const LONGEST_PAUSE_MS = 30_000

export interface Request {
  readonly fetch: Fetch
  readonly proxy: ModuleProxy
  /** Its path below the proxy. */
  readonly file: string
  /** The most bytes that it may have. */
  readonly limit: number
  readonly patience: Patience
  readonly signal: AbortSignal | undefined
  onBytes(count: number): void
}

/** Why a proxy did not give a file. */
export interface Setback {
  /** It has no such module; it will not give it; it may on another try; or it did not answer at all. */
  readonly kind: 'absent' | 'refused' | 'passing' | 'unreachable'
  readonly cause: string
  /** How long the proxy asks to be left alone. */
  readonly pause?: number
}

export async function request(wish: Request): Promise<Uint8Array | Setback> {
  const { attempts, backoff } = wish.patience
  for (let made = 1; ; made++) {
    const answer = await attempt(wish)
    if (!('kind' in answer) || answer.kind === 'absent' || answer.kind === 'refused' || made >= attempts) return answer
    await sleep(Math.min(answer.pause ?? backoff * 2 ** (made - 1), LONGEST_PAUSE_MS), wish.signal)
  }
}

async function attempt(wish: Request): Promise<Uint8Array | Setback> {
  const { fetch, proxy, file, limit, patience, signal } = wish
  signal?.throwIfAborted()
  const watchdog = new Watchdog(patience, signal)
  let response: FetchResponse | undefined
  try {
    const headers: Record<string, string> = proxy.authorization ? { authorization: proxy.authorization } : {}
    response = await watchdog.guard(fetch(`${proxy.url}/${file}`, { headers, signal: watchdog.signal }))
    if (response.status !== 200) return setbackOf(response, proxy)
    const tooLarge: Setback = { kind: 'refused', cause: `${proxy.name} sent more than the ${limit >> 20} MiB allowed` }
    if (Number(response.headers.get('content-length')) > limit) return tooLarge
    const chunks: Uint8Array[] = []
    let length = 0
    const body = chunksOf(response)
    for (let next = await watchdog.guard(body.next()); !next.done; next = await watchdog.guard(body.next())) {
      length += next.value.length
      if (length > limit) return tooLarge
      chunks.push(next.value)
      wish.onBytes(next.value.length)
    }
    return joined(chunks, length)
  } catch (error) {
    signal?.throwIfAborted()
    if (response) return { kind: 'passing', cause: `the answer of ${proxy.name} broke off: ${causeOf(error)}` }
    return { kind: 'unreachable', cause: `cannot reach ${proxy.name}: ${causeOf(error)}` }
  } finally {
    watchdog.stop()
  }
}

/** The body is not quoted: it is a stranger's text, and may echo a credential. */
function setbackOf({ status, headers }: FetchResponse, { name }: ModuleProxy): Setback {
  const cause = `${name} answers with status ${status}`
  if (status === 404 || status === 410) return { kind: 'absent', cause }
  if (status === 401 || status === 403) return { kind: 'refused', cause: `${cause}; check its credentials in .netrc` }
  if (status !== 408 && status !== 429 && status < 500) return { kind: 'refused', cause }
  const after = headers.get('retry-after') ?? ''
  const pause = /^\d+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now()
  return { kind: 'passing', cause, pause: Number.isNaN(pause) ? undefined : Math.max(0, pause) }
}

/** An error may quote a URL, of which more than the host could be secret. */
function causeOf(error: unknown): string {
  const root = error instanceof Error && error.cause instanceof Error ? error.cause : error
  const code = root instanceof Error && 'code' in root ? String(root.code) : 'no reason was given'
  return (messageOf(root).trim().split('\n')[0] || code).replace(/\b(https?:\/\/)(?:\S*@)?([^\s/]*)\S*/g, '$1$2')
}

function joined(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length)
  let filled = 0
  for (const chunk of chunks) {
    whole.set(chunk, filled)
    filled += chunk.length
  }
  return whole
}

function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', wake)
      resolve()
    }
    const timer = setTimeout(wake, milliseconds)
    signal?.addEventListener('abort', wake)
  })
}

/** Ends an attempt that is silent or slow for too long, even if its `fetch` heeds no signal. */
class Watchdog {
  private readonly controller = new AbortController()
  private readonly deadline: number
  private interrupt: (reason: unknown) => void = () => {}
  private readonly cancel = (): void => this.interrupt(this.outer?.reason)

  constructor(
    private readonly patience: Patience,
    private readonly outer: AbortSignal | undefined,
  ) {
    this.deadline = Date.now() + patience.attempt
    outer?.addEventListener('abort', this.cancel)
  }

  get signal(): AbortSignal {
    return this.controller.signal
  }

  guard<Value>(step: Promise<Value>): Promise<Value> {
    const wait = Math.min(this.patience.silence, this.deadline - Date.now())
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.interrupt(new Error('timed out')), wait)
      this.interrupt = (reason) => {
        clearTimeout(timer)
        reject(reason)
      }
      step.then(resolve, reject).finally(() => clearTimeout(timer))
      if (this.outer?.aborted) this.cancel()
      else if (wait <= 0) this.interrupt(new Error('timed out'))
    })
  }

  /** Also lets go of a body that was not read to its end. */
  stop(): void {
    this.outer?.removeEventListener('abort', this.cancel)
    this.controller.abort()
  }
}
