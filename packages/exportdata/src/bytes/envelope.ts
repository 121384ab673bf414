/** The header, which is the same in every version: magic, checksum and the size of the API section. */
import { damaged, ExportDataError } from '../error'
import { FORMAT_VERSION } from '../format'
import { Reader } from './reader'
import type { Writer } from './writer'

/** `gotc`, read as a little-endian word. */
const MAGIC = 0x63746f67
const CHECKSUM_OFFSET = 4
const API_SIZE_OFFSET = 8
const HEADER_SIZE = 12

export interface Sections {
  /** Stands after the version. */
  readonly api: Reader
  readonly positions: Reader
}

type Written = Pick<Writer, 'bytes' | 'length'>

export function seal(api: Written, positions: Written): Uint8Array {
  const bytes = new Uint8Array(HEADER_SIZE + api.length + positions.length)
  const view = new DataView(bytes.buffer)
  bytes.set(api.bytes, HEADER_SIZE)
  bytes.set(positions.bytes, HEADER_SIZE + api.length)
  view.setUint32(0, MAGIC, true)
  view.setUint32(API_SIZE_OFFSET, api.length, true)
  view.setInt32(CHECKSUM_OFFSET, checksum(view), true)
  return bytes
}

export function unseal(bytes: Uint8Array): Sections {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  if (bytes.length < HEADER_SIZE || view.getUint32(0, true) !== MAGIC) throw damaged('the header is missing')
  if (view.getInt32(CHECKSUM_OFFSET, true) !== checksum(view)) throw damaged('the checksum does not match')
  const apiEnd = HEADER_SIZE + view.getUint32(API_SIZE_OFFSET, true)
  if (apiEnd > bytes.length) throw damaged('the API section is cut short')
  const api = new Reader(bytes, HEADER_SIZE, apiEnd)
  const version = api.unsigned()
  if (version !== FORMAT_VERSION) {
    throw new ExportDataError('version', `export data is of version ${version}; this release reads ${FORMAT_VERSION}`)
  }
  return { api, positions: new Reader(bytes, apiEnd, bytes.length) }
}

/**
 * The part of export data that describes the API, without positions: hash it to tell whether importers need to be
 * checked again. Types of other packages appear by name only, so hash the fingerprints of the imports with it.
 * @throws ExportDataError if the bytes are damaged or of a later version.
 */
export function fingerprintInput(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(HEADER_SIZE, unseal(bytes).api.end)
}

function checksum(view: DataView): number {
  const { byteLength } = view
  let sum = byteLength
  let offset = API_SIZE_OFFSET
  for (; offset + 4 <= byteLength; offset += 4) sum = mix(sum ^ view.getInt32(offset, true))
  for (; offset < byteLength; offset++) sum = mix(sum ^ view.getUint8(offset))
  return sum
}

/** One-to-one, so damage that stays within one word always changes the sum. */
function mix(value: number): number {
  const product = Math.imul(value, 0x9e3779b1)
  return product ^ (product >>> 15)
}
