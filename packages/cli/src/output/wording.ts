import { sep } from 'node:path'

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`
}

/** A path as the user would type it in `folder`: relative if it lies below, else as it is. */
export function shortPath(path: string, folder: string): string {
  const prefix = folder.endsWith(sep) ? folder : folder + sep
  return path.startsWith(prefix) ? path.slice(prefix.length) : path
}
