import { checkIncrementally, type IncrementalCheck } from '@gotc/checker'
import { Outline } from '@gotc/checker/internal'
import { type Build, type CheckedPackage, type CheckPackageOptions, checkPackage, type FileSystem } from '@gotc/loader'
import {
  checkerOptions,
  type FileOutline,
  FileReader,
  failureOf,
  packageDiagnostics,
  parseKeepingDeclarations,
} from '@gotc/loader/internal'
import { decodeSource, type File, type ImportSpec, type Span } from '@gotc/syntax'
import type { Importer } from '@gotc/types'
import { sameVersion, type Version } from '../files/files'
import { type Verdict, verdictOf } from '../reports/finding'
import type { Basis } from './basis'
import type { Draft } from './draft'

/** What a snapshot lends for a check. None of it is kept, so an open package holds on to no snapshot. */
export interface Setting {
  readonly build: Build
  readonly fileSystem: FileSystem
  readonly stdlib: Importer
  readonly experiments: readonly string[] | undefined
}

type Read = (path: string) => Uint8Array

/** A check that can follow edits, and the files that it has followed so far. */
interface LiveCheck {
  readonly check: IncrementalCheck
  readonly versions: readonly Version[]
  /** Of each file. No edit to a body moves them. */
  readonly imports: readonly ImportSpec[][]
}

/** One state of a package whose trees are kept. Each answer is worked out once, from what the state before it left. */
export class OpenPackage {
  private readonly trees = new Map<string, File>()
  private live: LiveCheck | undefined
  private errors: Verdict | undefined
  private whole: CheckedPackage | undefined
  private outline: CheckedPackage | undefined
  /** What the latest draft was checked against. */
  private backdrop: Outline | undefined

  constructor(
    readonly basis: Basis,
    earlier: OpenPackage | undefined,
  ) {
    if (!earlier) return
    const { node, versions, imports } = earlier.basis
    const before = new Map(node.files.map((path, index) => [path, versions[index]]))
    for (const [index, path] of basis.node.files.entries()) {
      const tree = earlier.trees.get(path)
      if (tree && sameVersion(before.get(path), basis.versions[index])) this.trees.set(path, tree)
    }
    if (node !== basis.node || !imports.isSameAs(basis.imports)) return
    this.live = earlier.live
    this.backdrop = earlier.backdrop
  }

  /** Its errors, by the least work that gives them. */
  verdict(setting: Setting): Verdict {
    // There is no Go in `unsafe` to check.
    if (this.whole || this.basis.node.id === 'unsafe') return verdictOf(this.checked(setting))
    this.errors ??= this.findErrors(setting)
    return this.errors
  }

  checked(setting: Setting): CheckedPackage {
    const parsed = [...this.trees.values()]
    this.whole ??= this.check(setting, { depth: 'bodies', facts: true, parsed })
    for (const file of this.whole.files) this.trees.set(file.fileName, file)
    return this.whole
  }

  /** At least its declarations, with their comments. */
  declarations(setting: Setting): CheckedPackage {
    this.outline ??= this.whole ?? this.check(setting, { depth: 'declarations' })
    return this.outline
  }

  /** Facts about a part of `file`, which stands in for one of its own. */
  draft(given: File | string, span: Span, setting: Setting): Draft | undefined {
    const { node, imports } = this.basis
    const read = readerOf(setting)
    try {
      const file = typeof given === 'string' ? this.treeOf(given, read, setting) : given
      const files = node.files.map((path) => (path === file.fileName ? file : this.treeOf(path, read, setting)))
      const isOutdated =
        typeof given === 'string' && this.backdrop?.files.some(({ text }, at) => text !== files[at].text)
      if (isOutdated || !this.backdrop?.suits(files, file, span)) {
        const options = checkerOptions(node, setting.build, { ...setting, dependencies: imports.byId })
        this.backdrop = new Outline(node.path, files, options)
      }
      const info = this.backdrop.factsAbout(file, span)
      return info && { node, package: this.backdrop.package, files, file, info }
    } catch {
      // The package's verdict has the same failure, and words it.
      return undefined
    }
  }

  private check(setting: Setting, options: Partial<CheckPackageOptions>): CheckedPackage {
    const { node, imports } = this.basis
    return checkPackage(node, setting.build, { ...setting, ...options, dependencies: imports.byId, comments: true })
  }

  private findErrors(setting: Setting): Verdict {
    const { node } = this.basis
    const read = readerOf(setting)
    try {
      const followed = this.follow(read)
      const files = followed ? outlinesOf(followed) : this.parse(read, setting)
      // Syntax errors hide all others. The last sound check stays, since the next keys will likely mend them.
      const isSound = files.every(({ errors }) => errors.length === 0)
      if (isSound) this.live = followed ?? this.checkAnew(this.parse(read, setting), setting)
      const diagnostics = packageDiagnostics(node, files, (isSound && this.live?.check.diagnostics) || [], read)
      return verdictOf({ node, diagnostics, failures: [] })
    } catch (error) {
      return { findings: [], failures: [failureOf(error, `checking package ${node.id} at ${node.dir}`)] }
    }
  }

  /** Gives `undefined` unless the files differ from those of the live check only within function bodies. */
  private follow(read: Read): LiveCheck | undefined {
    const { live, basis } = this
    let check = live?.check
    for (const [index, path] of basis.node.files.entries()) {
      if (!live || !check) return undefined
      const isEdited = !sameVersion(live.versions[index], basis.versions[index])
      if (isEdited) check = check.withText(path, decodeSource(read(path)))
    }
    return live && check && { ...live, check, versions: basis.versions }
  }

  private parse(read: Read, setting: Setting): File[] {
    return this.basis.node.files.map((path) => this.treeOf(path, read, setting))
  }

  private treeOf(path: string, read: Read, { experiments }: Setting): File {
    const tree = this.trees.get(path) ?? parseKeepingDeclarations(path, read(path), { comments: true, experiments })
    this.trees.set(path, tree)
    return tree
  }

  private checkAnew(files: readonly File[], { build, stdlib, experiments }: Setting): LiveCheck {
    const { node, versions, imports } = this.basis
    const options = checkerOptions(node, build, { dependencies: imports.byId, stdlib, experiments })
    return {
      check: checkIncrementally(node.path, files, options),
      versions,
      imports: files.map((file) => file.imports),
    }
  }
}

function readerOf({ fileSystem, build }: Setting): Read {
  const reader = new FileReader(fileSystem)
  return (path) => build.overlay.get(path) ?? reader.bytes(path)
}

function outlinesOf({ check, imports }: LiveCheck): FileOutline[] {
  return check.sources.map((source, index) => ({
    fileName: source.fileName,
    errors: source.errors,
    imports: imports[index],
    position: (offset, options) => source.position(offset, options),
  }))
}
