import type { MissingModule, ModulePart } from '@gotc/loader'
import { moduleKey, storeEntry } from '@gotc/loader/internal'
import { checksumOf, type Files } from './checksum'
import type { Codec } from './codec'
import type { ProxyClient } from './proxy/client'
import { Refusal } from './refusal'
import type { ModuleStore } from './store'
import { MAX_MOD_FILE_BYTES, MAX_MODULE_BYTES } from './zip/rules'
import { unpack } from './zip/unpack'

const PARTS = {
  'go.mod': { extension: 'mod', limit: MAX_MOD_FILE_BYTES, name: 'the go.mod' },
  files: { extension: 'zip', limit: MAX_MODULE_BYTES, name: 'the zip' },
} as const

/** Fetches and verifies each part that is needed of a module, and stores them only if all are sound. */
export async function installModule(
  module: MissingModule,
  client: ProxyClient,
  codec: Codec,
  store: ModuleStore,
): Promise<void> {
  const sums = module.needs.map((part) => expectedSum(module, part))
  const answers = await Promise.allSettled(module.needs.map((part) => client.get(module, PARTS[part])))
  const verified: Files[] = []
  for (const [index, answer] of answers.entries()) {
    if (answer.status === 'rejected') throw answer.reason
    const part = module.needs[index]
    const files = part === 'files' ? unpack(answer.value, moduleKey(module), codec) : new Map([[part, answer.value]])
    const actual = await checksumOf(files, codec)
    if (actual !== sums[index]) {
      throw new Refusal(
        `checksum mismatch: ${PARTS[part].name} has ${actual}, but go.sum has ${sums[index]}; it may have been tampered with, and was not kept`,
      )
    }
    // The sum covers the folders that a zip lists, but they hold nothing.
    verified.push(new Map([...files].filter(([name]) => !name.endsWith('/'))))
  }
  for (const [index, files] of verified.entries()) await store.put(storeEntry(sums[index]), files)
}

function expectedSum({ checksums }: MissingModule, part: ModulePart): string {
  const [sum, other] = checksums[part]
  const { name } = PARTS[part]
  if (sum === undefined) {
    throw new Refusal(`missing go.sum entry: there is no checksum to verify ${name} against; to add it: go mod tidy`)
  }
  if (other !== undefined) throw new Refusal(`checksum mismatch: go.sum gives ${name} both ${sum} and ${other}`)
  return sum
}
