import type { PathStyle } from '@gotc/loader'

const FILE_URI = /^file:(?:\/\/([^/?#]*))?(\/[^?#]*)/i

/** Gives `undefined` for what is no file URI. */
export function pathOfUri(uri: string, style: PathStyle): string | undefined {
  const [, authority, encoded] = FILE_URI.exec(uri) ?? []
  if (encoded === undefined) return undefined
  const path = encoded.replace(/(?:%[\da-f]{2})+/gi, decodeIfValid)
  const isLocal = !authority || authority === 'localhost'
  if (style === 'posix') return isLocal ? path : undefined
  const full = isLocal ? path.replace(/^\/([a-z]:)/i, (_, drive) => drive.toUpperCase()) : `//${authority}${path}`
  return full.replaceAll('/', '\\')
}

export function uriOfPath(path: string, style: PathStyle): string {
  const slashed = style === 'windows' ? path.replaceAll('\\', '/') : path
  const encoded = encodeURI(slashed.replace(/\p{Cs}/gu, '\ufffd')).replace(/[?#]/g, encodeURIComponent)
  return encoded.startsWith('//') ? `file:${encoded}` : `file://${encoded.startsWith('/') ? '' : '/'}${encoded}`
}

function decodeIfValid(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    return escapes
  }
}
