// With no GOROOT, a standard name leads to a file of its package's declarations, which is on no disk.

/** How the service's names for them start. */
const PREFIX = '$GOROOT/api/'

export const DECLARATIONS_SCHEME = 'gotc'

export function isDeclarationsFile(file: string): boolean {
  return file.startsWith(PREFIX)
}

/** Such as `net/http.go`. */
export function declarationsName(file: string): string {
  return file.slice(PREFIX.length)
}

export function declarationsUri(file: string): string {
  return `${DECLARATIONS_SCHEME}:/${declarationsName(file)}`
}

export function declarationsFileAt(uri: string): string | undefined {
  return uri.startsWith(`${DECLARATIONS_SCHEME}:`) ? PREFIX + uri.replace(/^\w+:\/*/, '') : undefined
}
