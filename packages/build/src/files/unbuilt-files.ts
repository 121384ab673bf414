// To load a package, the go command also reads the heads of files that it will not compile: the tests, and the files
// that use C while cgo is off.
import { unquote } from '@gotc/constant'
import type { PackageNode } from '@gotc/loader'
import { DOCUMENTATION, isTestFile } from '@gotc/loader/internal'
import { type File, NO_POS, type ParseError } from '@gotc/syntax'
import { importOf } from '../support/imports'
import { spotOf, startOf } from '../support/refusal'
import type { Site } from '../support/site'
import { judgeCgoLines } from './cgo-lines'

const BAD_IMPORT_PATH = /^$|[\p{C}\p{Z}!"#$%&'()*,:;<=>?[\\\]^`{|}\ufffd]/u

export function judgeUnbuiltFiles(site: Site, node: PackageNode): void {
  // Reading the tests of every downloaded module would slow each run, for a fault that its authors could not miss.
  if (site.isAdHoc(node) || site.isDownloaded(node)) return
  const { main, tests } = site.catalog.sourcesIn(node.dir)
  const groups = [tests.inPackage, tests.external]
  const testFiles = groups.flatMap(({ files }) => files)
  const leftOut = [main, ...groups].flatMap(({ needingCgo }) => needingCgo).filter((file) => site.isSelected(file))
  // Otherwise they are packages of the graph, with errors of their own.
  if (!(site.hasTests && node.root)) {
    for (const { file, line, message } of groups.flatMap(({ problems }) => problems))
      site.refuse(site.lineOf(file, line), 'InvalidTestFile', message)
    for (const file of testFiles) judgeHead(site, site.headOf(file))
  }
  for (const file of [...testFiles, ...leftOut.filter(isTestFile)]) {
    const spec = importOf(site.headOf(file), 'C')
    if (spec)
      site.refuse(
        spotOf(site.headOf(file), spec.path),
        'InvalidTestFile',
        `use of cgo in test ${site.paths.baseName(file)} not supported`,
      )
  }
  for (const file of [...main.cgoFiles, ...leftOut]) judgeCgoLines(site, file)
  judgePackageNames(site, node, [...testFiles, ...leftOut])
}

function judgeHead(site: Site, head: File): void {
  const error = head.errors.at(0)
  if (error && isWithinHead(site, head, error)) {
    site.refuse(spotOf(head, { pos: error.pos, end: error.pos }), 'InvalidTestFile', error.message)
    return
  }
  for (const { path } of head.imports) {
    const text = unquote(path.value) ?? ''
    if (BAD_IMPORT_PATH.test(text)) site.refuse(spotOf(head, path), 'InvalidTestFile', `invalid import path: ${text}`)
  }
}

/** The go command stops reading at the first word after the imports, and so misses what is wrong from there on. */
function isWithinHead(
  site: Site,
  { fileName, decls, name, text, imports }: File,
  { pos, message }: ParseError,
): boolean {
  if (message === 'comment not terminated') return true
  if (name.pos === NO_POS) return !(message.startsWith("expected ';'") && site.catalog.headers.of(fileName).packageName)
  const isOpen = decls.some((decl) => decl.kind === 'GenDecl' && decl.lparen !== NO_POS && text[decl.rparen] !== ')')
  return isOpen || imports.some(({ path }) => unquote(path.value) === null) || pos < (decls.at(-1) ?? name).end
}

/** The first file by name decides what the package is called, and a test's `_test` does not count then. */
function judgePackageNames(site: Site, node: PackageNode, unbuilt: readonly string[]): void {
  if (unbuilt.length === 0) return
  let first: { readonly name: string; readonly file: string } | undefined
  for (const file of [...node.files.toSorted().slice(0, 1), ...unbuilt].sort()) {
    const written = site.catalog.headers.of(file).packageName
    if (written === '' || written === DOCUMENTATION) continue
    const name = isTestFile(file) && written !== first?.name ? written.replace(/_test$/, '') : written
    first ??= { name, file }
    if (name === first.name) continue
    const blamed = site.headOf(unbuilt.includes(file) && name !== node.name ? file : first.file)
    const [a, b] = [first.file, file].map((path) => site.paths.baseName(path))
    const spot = blamed.name.pos === NO_POS ? startOf(blamed.fileName) : spotOf(blamed, blamed.name)
    site.refuse(
      spot,
      isTestFile(blamed.fileName) ? 'InvalidTestFile' : 'InvalidCgoFile',
      `found packages ${first.name} (${a}) and ${name} (${b})`,
    )
    return
  }
}
