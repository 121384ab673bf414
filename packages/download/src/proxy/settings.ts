import { Refusal } from '../refusal'
import { isLoopback, takeAuthorization } from './fetch'

/** Go's variables of these names. They may hold secrets, and no message quotes them. */
export interface ProxySettings {
  /** Where to ask, in turn. The default is Go's. */
  readonly GOPROXY?: string
  /** Patterns of the module paths that no proxy may hear of. */
  readonly GOPRIVATE?: string
  /** More of them. `none` sends every path to the proxies, even those of `GOPRIVATE`. */
  readonly GONOPROXY?: string
}

const DEFAULT_GOPROXY = 'https://proxy.golang.org,direct'

/** One server, or folder, of GOPROXY. */
export interface ModuleProxy {
  /** It has no credentials and no slash at its end. */
  readonly url: string
  /** All that a message may say of it: some services put a token in the path. */
  readonly name: string
  readonly authorization: string | undefined
  /** Whether `|` follows it, so that the next is asked after any error, and not only if this one lacks the module. */
  readonly yieldsOnError: boolean
}

/** The proxies to ask, and the word that ends the list, if one does. */
export interface ProxyList {
  readonly proxies: readonly ModuleProxy[]
  readonly last: 'off' | 'direct' | undefined
}

export function parseProxyList({ GOPROXY }: ProxySettings): ProxyList {
  const proxies: ModuleProxy[] = []
  for (const [, written, separator] of (GOPROXY || DEFAULT_GOPROXY).matchAll(/([^,|]+)([,|]?)/g)) {
    const entry = written.trim()
    if (entry === 'off' || entry === 'direct') return { proxies, last: entry }
    if (entry !== '') proxies.push(proxyOf(entry, proxies.length + 1, separator === '|'))
  }
  if (proxies.length === 0) throw new Refusal('GOPROXY is set, but names no proxy')
  return { proxies, last: undefined }
}

function proxyOf(entry: string, ordinal: number, yieldsOnError: boolean): ModuleProxy {
  const refuse = (defect: string): never => {
    throw new Refusal(`entry ${ordinal} of GOPROXY ${defect}`)
  }
  // A host name alone means HTTPS. A single word is kept for Go's own use.
  const text = /^[^/].*[.:/]/.test(entry) && !entry.includes(':/') ? `https://${entry}` : entry
  const url = URL.canParse(text) ? new URL(text) : refuse('is not a URL, "direct" or "off"')
  if (!['https:', 'http:', 'file:'].includes(url.protocol)) refuse('must start with https://, http:// or file://')
  const isFile = url.protocol === 'file:'
  // A password with a slash in it would pass for a host and a path, and be printed.
  if (url.search !== '' || url.hash !== '' || (!isFile && url.pathname.includes('@'))) {
    refuse('has a ?, # or @ after its host; a password must be percent-encoded')
  }
  const authorization = takeAuthorization(url)
  if (authorization && url.protocol === 'http:' && !isLoopback(url)) refuse('has credentials, and must use https://')
  const base = url.href.replace(/\/+$/, '')
  return { url: base, name: isFile ? base : url.origin, authorization, yieldsOnError }
}
