/** The little that is needed of the web's `fetch`, which fits as it is. It follows redirects. */
export type Fetch = (
  url: string,
  init: { readonly headers: Record<string, string>; readonly signal: AbortSignal },
) => Promise<FetchResponse>

/** The little that is needed of the web's `Response`. */
export interface FetchResponse {
  readonly status: number
  readonly headers: { get(name: string): string | null }
  readonly body: AsyncIterable<Uint8Array> | { getReader(): ChunkReader } | null
}

interface ChunkReader {
  read(): Promise<{ readonly value?: Uint8Array }>
}

/** Not every browser can iterate over a stream. */
export async function* chunksOf({ body }: FetchResponse): AsyncGenerator<Uint8Array> {
  if (body === null) return
  if (!('getReader' in body)) return yield* body
  const reader = body.getReader()
  for (let { value } = await reader.read(); value; { value } = await reader.read()) yield value
}

/** The header that gives a user's name and password. */
export function basicAuthorization(user: string, password: string): string {
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)))}`
}

/** The header for the name and password of a URL, if it has any. They are taken out of it. */
export function takeAuthorization(url: URL): string | undefined {
  const { username, password } = url
  if (username === '' && password === '') return undefined
  url.username = ''
  url.password = ''
  return basicAuthorization(unescaped(username), unescaped(password))
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function isLoopback({ hostname }: URL): boolean {
  return hostname === 'localhost' || hostname === '[::1]' || /^127(?:\.\d+){3}$/.test(hostname)
}
