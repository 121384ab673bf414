import type { FileContent } from './file-system'

// A byte-order mark is dropped in decoding.
const decoder = new TextDecoder()

export function toBytes(content: FileContent): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content
}

export function toText(bytes: Uint8Array): string {
  return decoder.decode(bytes)
}
