// What an import path says by itself.

import { unquote } from '@gotc/constant'
import { type ImportSpec, isIdentifier } from '@gotc/syntax'

export function pathOf(spec: ImportSpec): string {
  return unquote(spec.path.value) ?? ''
}

/** The name that readers take a package to have: `yaml` for `gopkg.in/yaml.v3`, `foo` for `a.com/go-foo/v2`. */
export function assumedName(path: string): string {
  const element =
    path
      .replace(/\/v\d+$/, '')
      .split('/')
      .at(-1) ?? ''
  const name = element.replace(/^go-/, '').replace(/[^\p{L}\p{Nd}_].*/u, '')
  return isIdentifier(name) ? name : 'pkg'
}

/** By convention, only the standard library has no dot in its first element. */
export function looksStandard(path: string): boolean {
  return !path.split('/', 1)[0].includes('.')
}

/** Whether the rules of `internal` and `vendor` folders let one package import another. */
export function mayImport(importer: string, path: string): boolean {
  const parent = /^(.*\/|)(?:internal(?:\/|$)|vendor\/)/.exec(path)?.[1]
  if (parent === undefined) return true
  return parent === ''
    ? looksStandard(importer)
    : `${importer}/`.startsWith(parent) || `${importer}/` === parent.replace(/\/$/, '_test/')
}

/** The spec lets a compiler refuse these characters, and Go's does. */
export function isImportPath(path: string): boolean {
  return /^[^\p{C}\p{Z}!"#$%&'()*,:;<=>?[\\\]^`{|}\ufffd]+$/u.test(path)
}
