import { nameMatches } from '../constraints/file-name'
import { constraintsHold } from '../constraints/select'
import type { FileReader } from '../files/file-reader'
import type { Headers } from '../header/read-header'
import type { Header } from '../header/scan-header'

/** The package name that marks a file as the manual of a program that is not written in Go. */
export const DOCUMENTATION = 'documentation'

/** A malformed build constraint. */
export interface Problem {
  /** The name of the file. */
  readonly file: string
  /** From 1. */
  readonly line: number
  readonly message: string
}

/** Files that are checked together, and what their headers say. */
export class FileGroup {
  /** The first package name among them. */
  name = ''
  readonly files: string[] = []
  /** Those of `files` that import `C`. */
  readonly cgoFiles = new Set<string>()
  readonly imports = new Set<string>()
  readonly problems: Problem[] = []
  /** The files that are left out only because cgo is off. */
  readonly needingCgo: string[] = []

  get isEmpty(): boolean {
    return this.files.length === 0 && this.problems.length === 0
  }

  add(file: string, header: Header): void {
    this.name ||= header.packageName
    this.files.push(file)
    if (header.imports.includes('C')) this.cgoFiles.add(file)
    for (const path of header.imports) this.imports.add(path)
  }
}

/** The files in Go's order, which decides where a redeclaration is reported: those that use cgo come last. */
export function filesOf(groups: readonly FileGroup[]): string[] {
  const plain = groups.flatMap(({ files, cgoFiles }) => files.filter((file) => !cgoFiles.has(file)))
  return plain.concat(groups.flatMap(({ cgoFiles }) => [...cgoFiles]))
}

export interface TestFiles {
  readonly inPackage: FileGroup
  /** Those of `package name_test`. */
  readonly external: FileGroup
}

/** The files of one package that are part of the build. Test files are read only on demand. */
export class PackageSources {
  readonly main = new FileGroup()
  private readonly headers: Headers
  private readonly tags: ReadonlySet<string> | undefined
  private readonly testPaths: string[]
  private testFiles: TestFiles | undefined

  /** @param tags The tags that hold, or `undefined` to take every file, as when the user has named them. */
  constructor(headers: Headers, files: readonly string[], tags: ReadonlySet<string> | undefined) {
    this.headers = headers
    this.tags = tags
    this.testPaths = files.filter(isTestFile)
    const selected = files.flatMap((file) => {
      const header = isTestFile(file) ? undefined : this.select(file, this.main)
      return header ? { file, header } : []
    })
    // Go passes over such files. A directory that has no others is still checked for whoever names it.
    const code = selected.filter(({ header }) => header.packageName !== DOCUMENTATION)
    for (const { file, header } of code.length > 0 ? code : selected) this.main.add(file, header)
  }

  static inDirectory(reader: FileReader, headers: Headers, dir: string, tags: ReadonlySet<string>): PackageSources {
    const names = reader.goFiles(dir).filter((name) => nameMatches(name, tags))
    return new PackageSources(
      headers,
      names.map((name) => reader.paths.join(dir, name)),
      tags,
    )
  }

  get tests(): TestFiles {
    if (this.testFiles) return this.testFiles
    const inPackage = new FileGroup()
    const external = new FileGroup()
    for (const file of this.testPaths) {
      const header = this.select(file, inPackage)
      if (header === undefined) continue
      const isExternal = header.packageName.endsWith('_test') && header.packageName !== this.main.name
      const group = isExternal ? external : inPackage
      group.add(file, header)
    }
    this.testFiles = { inPackage, external }
    return this.testFiles
  }

  /** Whether there is a package here at all. Test files are enough. */
  get exists(): boolean {
    return !this.main.isEmpty || !this.tests.inPackage.isEmpty || !this.tests.external.isEmpty
  }

  /** The header of a file that is part of the build. A malformed constraint leaves it out and is charged to `group`. */
  private select(file: string, group: FileGroup): Header | undefined {
    const header = this.headers.of(file)
    if (this.tags === undefined) return header
    const verdict = constraintsHold(header, this.tags)
    if (typeof verdict === 'object') group.problems.push({ file, ...verdict })
    if (this.tags.has('cgo')) return verdict === true ? header : undefined
    if (verdict === true && !header.imports.includes('C')) return header
    if (holdsWithCgo(header, this.tags, verdict === true)) group.needingCgo.push(file)
    return undefined
  }
}

function holdsWithCgo(header: Header, tags: ReadonlySet<string>, holdsWithout: boolean): boolean {
  const lines = [...header.goBuild.map(({ expression }) => expression), ...header.plusBuild]
  if (!lines.some((line) => line.includes('cgo'))) return holdsWithout
  return constraintsHold(header, new Set([...tags, 'cgo'])) === true
}

export function isTestFile(path: string): boolean {
  return path.endsWith('_test.go')
}
