// Nothing in an API can mention a function, a variable or a constant, nor a type that has just come or gone. So a change
// to such names concerns only the packages that spell them.
import { decodePackage, ExportDataError, encodePackage, fingerprintInput } from '@gotc/exportdata'
import { decodeSource, parseFile } from '@gotc/syntax'
import type { GoObject, Package } from '@gotc/types'
import { sameBytes } from '../files/bytes'
import type { Imports } from '../run/dependency'
import type { Api } from '../run/protocol'

const WORD = /[\p{L}\p{Nd}_]+/gu

/** The names of that kind in which two APIs of a package differ, or `undefined` if they differ in anything else. */
export function changedNames(before: Api, after: Api, imports: Imports): string[] | undefined {
  if (before.fingerprints.declarations === after.fingerprints.declarations) return []
  if (before.facts && after.facts && !sameBytes(before.facts, after.facts)) return undefined
  const importer = { import: (path: string) => imports.openMentioned(path) }
  try {
    const [old, current] = [before, after].map(({ exportData }) => decodePackage(exportData, { importer }))
    const names = [...new Set([...old.scope.names, ...current.scope.names])]
    const changed = new Set(
      names.filter((name) => outlineOf(old.scope.lookup(name)) !== outlineOf(current.scope.lookup(name))),
    )
    const rest = (pkg: Package): Uint8Array =>
      fingerprintInput(encodePackage(pkg, { include: ({ name }) => !changed.has(name) }))
    return sameBytes(rest(old), rest(current)) ? [...changed] : undefined
  } catch (error) {
    // The old API mentions a type that is gone.
    if (error instanceof ExportDataError) return undefined
    throw error
  }
}

/** It need not show every difference, since the declarations that look the same are then compared exactly. */
function outlineOf(object: GoObject | undefined): string | undefined {
  if (object?.kind === 'TypeName') return 'type'
  return object?.kind === 'Const' ? `${object} = ${object.value}` : object?.toString()
}

/** Whether files might be affected by these names of their imports. What two dot imports both declare need not be spelled. */
export function mayUse(names: readonly string[], files: ReadonlyMap<string, Uint8Array> | undefined): boolean {
  if (!files) return true
  const wanted = new Set(names)
  return [...files.values()].map(decodeSource).some((text) => {
    const isSpelled = names.length > 8 || names.some((name) => text.includes(name))
    if (isSpelled && text.match(WORD)?.some((word) => wanted.has(word))) return true
    return parseFile('', text, { importsOnly: true, comments: false }).imports.some(({ name }) => name?.name === '.')
  })
}
