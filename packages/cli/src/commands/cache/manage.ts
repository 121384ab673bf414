import { DiskModuleStore } from '@gotc/download/node'
import { nodeHost } from '@gotc/loader/node'
import { cacheSettings } from '../../cache/settings'
import { DiskStore, type StoredFile } from '../../cache/store'
import { Exit, type ExitStatus, isUsageError, messageOf, UsageError } from '../../exit'
import { printable } from '../../output/printable'
import { STDOUT, write } from '../../output/streams'
import { counted, megabytes } from '../../output/wording'
import { clearDeclarations } from '../lsp/declarations'

export type CacheAction = 'show' | 'clear'

export function manageCache(action: CacheAction): ExitStatus {
  try {
    write(STDOUT, manageResults(action))
    write(STDOUT, manageModules(action))
    const declarations = action === 'clear' ? clearDeclarations() : 0
    if (declarations > 0) write(STDOUT, `Removed ${counted(declarations, 'file')} of declarations for editors\n`)
  } catch (error) {
    throw isUsageError(error) ? error : new UsageError(`cannot ${action} the cache: ${messageOf(error)}`)
  }
  return Exit.clean
}

function manageResults(action: CacheAction): string {
  const settings = cacheSettings(process.env)
  if (!settings) return 'The cache is off.\n'
  const store = new DiskStore(settings)
  const folder = printable(settings.folder)
  if (action === 'clear') return `Removed ${describe(store.clear())} from ${folder}\n`
  return `${folder}\n${describe(store.list())}, of at most ${megabytes(settings.limitInBytes)}\n`
}

/** It says nothing to those who have never downloaded a module. */
function manageModules(action: CacheAction): string {
  const folder = nodeHost({ dir: '/' }).env.GOTC_MODULES
  if (!folder) return ''
  const store = new DiskModuleStore(folder)
  const { modules, bytes } = action === 'clear' ? store.clear() : store.contents()
  if (bytes === 0) return ''
  const contents = `${counted(modules, 'downloaded module')} (${megabytes(bytes)})`
  return action === 'clear'
    ? `Removed ${contents} from ${printable(folder)}\n`
    : `${contents} in ${printable(folder)}\n`
}

function describe(files: StoredFile[]): string {
  const size = files.reduce((total, file) => total + file.size, 0)
  return `${counted(files.length, 'entry', 'entries')} (${megabytes(size)})`
}
