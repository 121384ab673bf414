// Files in other languages. With cgo off, the go command takes no notice of C, C++ and Objective-C.
import type { PackageNode } from '@gotc/loader'
import { otherKindOf } from '@gotc/loader/internal'
import { startOf } from '../support/refusal'
import type { Site } from '../support/site'

const SWIG = /\.swig(?:cxx)?$/

/** A line that only Go's assembler understands. */
const GO_ASSEMBLY = /^(?:TEXT|DATA|GLOBL)\b/m

export function maySupplyBodies(site: Site, node: PackageNode): boolean {
  const isExternalTest = node.path === `${node.forTest}_test`
  return !isExternalTest && site.otherFilesOf(node).some((file) => otherKindOf(file) !== 'header')
}

export function judgeForeignSources(site: Site, node: PackageNode): void {
  if (!site.reader.list(node.dir).some(({ name }) => otherKindOf(name))) return
  const files = site.otherFilesOf(node)
  const usesC = files.some((file) => SWIG.test(file)) || site.catalog.sourcesIn(node.dir).main.cgoFiles.size > 0
  for (const file of files) {
    const name = site.paths.baseName(file)
    const language = languageOf(name)
    if (language && !usesC) {
      site.refuse(
        startOf(file),
        'ForeignSource',
        `${language} source files not allowed when not using cgo or SWIG: ${name}`,
      )
    } else if (
      usesC &&
      !node.standard &&
      otherKindOf(name) === 'assembly' &&
      GO_ASSEMBLY.test(site.reader.text(file) ?? '')
    ) {
      site.refuse(startOf(file), 'ForeignSource', `package using cgo has Go assembly file ${name}`)
    }
  }
}

/** Of a file that only a C compiler can translate. */
function languageOf(name: string): string | undefined {
  const kind = otherKindOf(name)
  if (kind === 'fortran') return 'Fortran'
  if (kind !== 'c') return undefined
  return name.endsWith('.c') ? 'C' : name.endsWith('.m') ? 'Objective-C' : 'C++'
}
