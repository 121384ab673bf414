import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

export function portableDigest(content: string | Uint8Array): string {
  return bytesToHex(sha256(content))
}
