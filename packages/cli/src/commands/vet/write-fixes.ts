import { readFileSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { FixedFile } from '@gotc/service'
import { decodeSource } from '@gotc/syntax'
import { messageOf, onStopSignal } from '../../exit'
import { replaceFile } from '../../files/replace'
import { complain } from '../../output/streams'
import { counted, shortPath } from '../../output/wording'

/** Names each file as it is written, and gives whether all were. A signal ends the process between two files. */
export async function writeFixes(files: readonly FixedFile[], folder: string): Promise<boolean> {
  const release = onStopSignal()
  let isWhole = true
  for (const file of files) {
    if (!writeFile(file, shortPath(file.path, folder))) isWhole = false
    // Signals are heard once in each turn of the loop, and the first wait may end in the turn that it began in.
    await nextTurn()
    await nextTurn()
  }
  release()
  return isWhole
}

function writeFile({ path, before, after, findings }: FixedFile, name: string): boolean {
  try {
    if (decodeSource(readFileSync(path)) !== before) throw new Error('it has changed since it was examined')
    replaceFile(path, after)
    complain(`applied ${counted(findings.length, 'fix', 'fixes')} to ${name}`)
    return true
  } catch (error) {
    complain(`${name} was left as it is: ${messageOf(error)}`)
    return false
  }
}
