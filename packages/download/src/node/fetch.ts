// Node's own `fetch` knows neither `file:` nor, on Node 20, a gateway.
import { open } from 'node:fs/promises'
import * as http from 'node:http'
import * as https from 'node:https'
import type { Environment } from '@gotc/loader'
import { HttpsProxyAgent } from 'https-proxy-agent'
import type { Fetch, FetchResponse } from '../proxy/fetch'
import { gatewayFor } from './gateway'
import { readNetrc } from './netrc'

const MAX_REDIRECTS = 10
const REDIRECTS = [301, 302, 303, 307, 308]

/** Fetches through the machine's gateway, with the credentials of .netrc over HTTPS, and from folders. */
export function nodeFetch(env: Environment): Fetch {
  const netrc = readNetrc(env)
  const tunnels = new Map<string, http.Agent>()

  function send(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<http.IncomingMessage> {
    const gateway = gatewayFor(url, env)
    if (gateway === undefined) return get(url, { headers }, signal)
    if (url.protocol === 'http:') {
      return get(gateway.url, { path: url.href, headers: { ...headers, ...gateway.headers, host: url.host } }, signal)
    }
    const agent =
      tunnels.get(gateway.url.href) ?? new HttpsProxyAgent(gateway.url, { headers: gateway.headers, keepAlive: true })
    tunnels.set(gateway.url.href, agent)
    return get(url, { headers, agent }, signal)
  }

  return async (address, { headers, signal }) => {
    const first = new URL(address)
    if (first.protocol === 'file:') return readFile(first, signal)
    for (let url = first, followed = 0; ; followed++) {
      const known = url.protocol === 'https:' ? (netrc.get(url.host) ?? netrc.get(url.hostname)) : undefined
      // A credential is for one origin, and does not follow a redirect to another.
      const own = {
        'user-agent': 'gotc',
        ...(known && { authorization: known }),
        ...(url.origin === first.origin && headers),
      }
      const response = await send(url, own, signal)
      const { statusCode: status = 0, headers: answered } = response
      if (!REDIRECTS.includes(status) || answered.location === undefined) {
        return { status, headers: { get: (name) => answered[name]?.toString() ?? null }, body: response }
      }
      response.resume()
      const next = new URL(answered.location, url)
      if (next.protocol !== 'https:' && next.protocol !== url.protocol)
        throw new Error('it redirects to an insecure URL')
      if (followed === MAX_REDIRECTS) throw new Error(`it redirects more than ${MAX_REDIRECTS} times`)
      url = next
    }
  }
}

function get(url: URL, options: http.RequestOptions, signal: AbortSignal): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    let response: http.IncomingMessage | undefined
    const request = (url.protocol === 'https:' ? https : http).get(url, options, (answer) => {
      response = answer
      // Whoever reads the body hears of an error. It must not also be an uncaught one.
      resolve(answer.on('error', () => {}))
    })
    request.on('error', reject)
    // The connection of a complete answer is kept for the next request.
    const release = (): unknown => (response?.complete ? response.resume() : request.destroy())
    signal.addEventListener('abort', release)
    request.on('close', () => signal.removeEventListener('abort', release))
  })
}

async function readFile(url: URL, signal: AbortSignal): Promise<FetchResponse> {
  const headers = { get: (): null => null }
  try {
    const stream = (await open(url)).createReadStream({ highWaterMark: 1 << 20 })
    signal.addEventListener('abort', () => stream.destroy())
    return { status: 200, headers, body: stream }
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : undefined
    if (code === 'ENOENT' || code === 'ENOTDIR') return { status: 404, headers, body: null }
    throw error
  }
}
