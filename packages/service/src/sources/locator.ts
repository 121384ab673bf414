import { check } from '@gotc/checker'
import { inspect } from '@gotc/inspector'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type File, LineIndex, parseFile } from '@gotc/syntax'
import { type GoObject, objectAt, type Package, type Position } from '@gotc/types'
import { declaredNames } from '../focus/declared-names'
import { locationIn } from '../focus/location'
import type { Unit } from '../focus/unit'
import type { Location } from '../places'
import { type Address, addressOf } from './address'
import { declarationsFileOf, textOf } from './standard-files'

/** How the positions of the embedded library start. */
const EMBEDDED_PREFIX = '$GOROOT/src/'

/** Their objects are built in. A file in GOROOT declares them again, for the documentation. */
const DOCUMENTED_ONLY: ReadonlySet<string> = new Set(['builtin', 'unsafe'])

/** Finds declarations for one question, and reads each file once. */
export class Locator {
  private readonly texts = new Map<string, string | undefined>()
  private readonly lines = new Map<string, LineIndex>()
  private readonly outlines = new Map<string, File>()
  private readonly declared = new Map<string, Package>()

  /** @param unit Where the objects that it is asked about were seen. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly unit?: Unit,
    private readonly options?: QuestionOptions,
  ) {}

  /** The name that declares an object, or the path of an import that has none. */
  async locate(object: GoObject): Promise<Location | undefined> {
    const file = this.unit?.file
    const spec = object.kind === 'PkgName' ? file?.imports.find(({ pos }) => pos === object.pos) : undefined
    if (file && spec) return locationIn(file, spec.name ?? spec.path)
    // A path may take a search, and only the files of declarations have a use for it.
    const pathOf = (): string | undefined => (this.snapshot.standardLibrary ? undefined : this.snapshot.pathOf(object))
    const found = this.find(addressOf(object, pathOf))
    if (found) return found
    // A line directive has bent the position, or GOROOT is of another release than the embedded library.
    const declaration = await this.snapshot.declarationOf(object, this.options)
    return declaration && { file: declaration.file, ...declaration.name }
  }

  find(address: Address): Location | undefined {
    const { name, position } = address
    const library = this.snapshot.standardLibrary
    if (DOCUMENTED_ONLY.has(address.package) && library)
      return this.findByName(this.standardFile(library.dir, `${address.package}/${address.package}.go`), address.path)
    if (!position) return undefined
    if (!position.file.startsWith(EMBEDDED_PREFIX)) return this.findAt(position, name)
    if (!library) return this.findInDeclarations(address)
    return this.findAt(
      { ...position, file: this.standardFile(library.dir, position.file.slice(EMBEDDED_PREFIX.length)) },
      name,
    )
  }

  /** The declarations of a file, with their comments. */
  outlineOf(path: string): File {
    if (this.unit?.file.fileName === path) return this.unit.file
    const options = { comments: true, skipFunctionBodies: true, experiments: this.snapshot.experiments }
    const outline = this.outlines.get(path) ?? parseFile(path, this.text(path) ?? '', options)
    this.outlines.set(path, outline)
    return outline
  }

  private standardFile(dir: string, below: string): string {
    const file = `${dir}/${below}`
    return dir.includes('\\') ? file.replaceAll('/', '\\') : file
  }

  private text(file: string): string | undefined {
    if (!this.texts.has(file)) this.texts.set(file, textOf(this.snapshot, file))
    return this.texts.get(file)
  }

  /** Gives `undefined` unless `name` is what stands there. */
  findAt({ file, line, column }: Position, name: string): Location | undefined {
    const text = this.text(file) ?? ''
    const lines = this.lines.get(file) ?? new LineIndex(text)
    this.lines.set(file, lines)
    const pos = lines.offsetAt(line, column)
    return pos !== undefined && text.startsWith(name, pos) ? { file, pos, end: pos + name.length } : undefined
  }

  /** These files do not check, so only their syntax can tell. */
  private findByName(path: string, objectPath: string): Location | undefined {
    const file = this.outlineOf(path)
    const [name, member] = objectPath.split('.')
    const declaration = declaredNames(file).find((declared) => declared.name.name === name)
    if (!declaration) return undefined
    let found = declaration.name
    inspect(declaration.node, (node) => {
      if (node.kind === 'Ident' && node.name === member) found = node
    })
    return locationIn(file, found)
  }

  private findInDeclarations({ name, package: packagePath, path }: Address): Location | undefined {
    const file = declarationsFileOf(packagePath)
    const pkg = this.declared.get(file) ?? check(packagePath, [this.outlineOf(file)], { facts: false }).package
    this.declared.set(file, pkg)
    const object = objectAt(pkg, path)
    return object && { file, pos: object.pos, end: object.pos + name.length }
  }
}
