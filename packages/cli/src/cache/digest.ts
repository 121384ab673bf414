import { createHash, hash } from 'node:crypto'

/** A SHA-256 in hexadecimal. */
export type Digest = string

export function digestOf(content: string | Uint8Array): Digest {
  // Node has the quicker one-step function from 20.12 on.
  return hash ? hash('sha256', content) : createHash('sha256').update(content).digest('hex')
}

/** The digest of plain values. JSON keeps the parts apart, so that different parts never run together alike. */
export function digestOfParts(...parts: unknown[]): Digest {
  return digestOf(JSON.stringify(parts))
}
