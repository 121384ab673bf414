import { lexicalError } from './errors'
import type { Scanner } from './state'

const PREFIX_LENGTH = '//line '.length
const MAX_LINE_OR_COLUMN = 2 ** 30
const MAX_UINT64 = 2n ** 64n - 1n

/**
 * Interprets the comment from `start` to `end` as `line file:line` or `line file:line:column`, which gives the place
 * of the character at `next`.
 */
export function applyLineDirective(scanner: Scanner, start: number, end: number, next: number): void {
  const parts = scanner.text.slice(start + PREFIX_LENGTH, end).split(':')
  if (parts.length < 2) return
  const last = parts[parts.length - 1]
  const hasColumn = parts.length > 2 && isNumber(last) && isNumber(parts[parts.length - 2])
  const lineText = hasColumn ? parts[parts.length - 2] : last
  if (hasColumn && !isInRange(last)) {
    lexicalError(scanner, end - last.length, `invalid column number: ${last}`)
    return
  }
  if (!isInRange(lineText)) {
    const lineEnd = hasColumn ? end - last.length - 1 : end
    lexicalError(scanner, lineEnd - lineText.length, `invalid line number: ${lineText}`)
    return
  }

  const { lines } = scanner
  const written = parts.slice(0, hasColumn ? -2 : -1).join(':')
  const unnamed = hasColumn ? lines.currentFileName() : ''
  const file = written === '' ? unnamed : resolvePath(lines.fileName, written)
  lines.addDirective(next, { file, line: Number(lineText), column: hasColumn ? Number(last) : 0 })
}

function isNumber(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) <= 2 ** 64 && BigInt(text) <= MAX_UINT64
}

function isInRange(text: string): boolean {
  return isNumber(text) && Number(text) >= 1 && Number(text) <= MAX_LINE_OR_COLUMN
}

/** A relative path is taken from the folder of the file that has the directive. */
function resolvePath(fileName: string, path: string): string {
  // A file that is named the Windows way may name others that way.
  if (/^[a-z]:[\\/]/i.test(fileName)) {
    const [from, to] = [fileName, path].map((name) => name.replaceAll('\\', '/'))
    const resolved = cleanPath(/^[a-z]:\//i.test(to) ? to : joinToFolder(from, to))
    return fileName.includes('\\') ? resolved.replaceAll('/', '\\') : resolved
  }
  return cleanPath(joinToFolder(fileName, path))
}

function joinToFolder(fileName: string, path: string): string {
  return path.startsWith('/') ? path : fileName.slice(0, fileName.lastIndexOf('/') + 1) + path
}

function cleanPath(path: string): string {
  const root = path.startsWith('/') ? '/' : ''
  const kept: string[] = []
  for (const segment of path.split('/')) {
    if (segment === '' || segment === '.') continue
    if (segment !== '..') kept.push(segment)
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop()
    else if (root === '') kept.push(segment)
  }
  return root + kept.join('/') || '.'
}
