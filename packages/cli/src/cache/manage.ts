import { Exit, type ExitStatus, messageOf, UsageError } from '../exit'
import { printable } from '../output/printable'
import { STDOUT, write } from '../output/streams'
import { counted } from '../output/wording'
import { cacheSettings } from './settings'
import { Store, type StoredFile } from './store'

export function manageCache(action: 'show' | 'clear'): ExitStatus {
  const settings = cacheSettings(process.env)
  if (!settings) {
    write(STDOUT, 'The cache is off.\n')
    return Exit.clean
  }
  const store = new Store(settings)
  const folder = printable(settings.folder)
  try {
    if (action === 'clear') write(STDOUT, `Removed ${describe(store.clear())} from ${folder}\n`)
    else write(STDOUT, `${folder}\n${describe(store.list())}, of at most ${megabytes(settings.limitInBytes)}\n`)
  } catch (error) {
    throw new UsageError(`cannot ${action} the cache: ${messageOf(error)}`)
  }
  return Exit.clean
}

function describe(files: StoredFile[]): string {
  const size = files.reduce((total, file) => total + file.size, 0)
  return `${counted(files.length, 'entry', 'entries')} (${megabytes(size)})`
}

function megabytes(bytes: number): string {
  return `${Number((bytes / 1e6).toFixed(2))} MB`
}
