import { sep } from 'node:path'

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`
}

/** A path as the user would type it in `folder`: relative if it lies below, else as it is. */
export function shortPath(path: string, folder: string): string {
  const prefix = folder.endsWith(sep) ? folder : folder + sep
  return path.startsWith(prefix) ? path.slice(prefix.length) : path
}

export function megabytes(bytes: number, decimals = 2): string {
  return `${Number((bytes / 1e6).toFixed(decimals))} MB`
}

/** A word of a command line, as a POSIX shell must be given it. */
export function shellWord(word: string): string {
  return /^[\p{L}\p{N}_./:@+,=\\-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
