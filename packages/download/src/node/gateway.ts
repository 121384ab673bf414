// The HTTP proxy of a company's network is called a gateway here, to tell it from a module proxy.
import { BlockList, isIP } from 'node:net'
import type { Environment } from '@gotc/loader'
import { isLoopback, takeAuthorization } from '../proxy/fetch'

export interface Gateway {
  /** It has no credentials. */
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
}

/** What HTTPS_PROXY or HTTP_PROXY names for a URL, unless NO_PROXY excepts it. As in Go, this machine needs none. */
export function gatewayFor(target: URL, env: Environment): Gateway | undefined {
  const variable = target.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY'
  const setting = env[variable] || env[variable.toLowerCase()]
  const exceptions = (env.NO_PROXY || env.no_proxy || '').toLowerCase().split(',')
  if (!setting || isLoopback(target) || exceptions.some((exception) => covers(exception.trim(), target)))
    return undefined
  const text = setting.includes('://') ? setting : `http://${setting}`
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url === undefined || !/^https?:$/.test(url.protocol) || `${url.pathname}${url.search}${url.hash}`.includes('@')) {
    throw new Error(`${variable} is not the URL of an HTTP proxy`)
  }
  const authorization = takeAuthorization(url)
  return { url, headers: authorization ? { 'proxy-authorization': authorization } : {} }
}

/** An exception is `*`, a range of addresses, or a host with an optional port. A domain covers those below it. */
function covers(exception: string, target: URL): boolean {
  const host = withoutBrackets(target.hostname)
  if (exception === '*') return true
  if (exception.includes('/')) return isInRange(host, exception)
  const [, name = exception, port] = (isIP(exception) ? null : /^(.*):(\d+)$/.exec(exception)) ?? []
  if (name === '' || (port && port !== (target.port || (target.protocol === 'https:' ? '443' : '80')))) return false
  const domain = withoutBrackets(name).replace(/^\*\./, '.')
  return host === domain || (!isIP(host) && host.endsWith(domain.startsWith('.') ? domain : `.${domain}`))
}

function isInRange(host: string, range: string): boolean {
  const [network, bits] = range.split('/')
  const family = isIP(network) === 6 ? 'ipv6' : 'ipv4'
  try {
    const list = new BlockList()
    list.addSubnet(network, Number(bits), family)
    return list.check(host, family)
  } catch {
    return false
  }
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1')
}
