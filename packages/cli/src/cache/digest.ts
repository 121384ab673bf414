import { createHash, hash } from 'node:crypto'

/** A SHA-256 in hexadecimal. */
export function digestOf(content: string | Uint8Array): string {
  // Node has the quicker one-step function from 20.12 on.
  return hash ? hash('sha256', content) : createHash('sha256').update(content).digest('hex')
}
