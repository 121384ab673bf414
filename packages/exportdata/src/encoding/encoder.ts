import { basicTypes, type GoObject, type Named, type Package, type TypeParam } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'
import { seal } from '../bytes/envelope'
import { Writer } from '../bytes/writer'
import { writeConstant } from '../constants'
import { FIRST_RECORD, FORMAT_VERSION, PREDECLARED, Tag } from '../format'
import { RecordWriter } from './record-writer'
import { isType, operandsOf, type Part, tagOf, writeDetails } from './records'

/** Choices for {@link encodePackage}. */
export interface EncodeOptions {
  /** Which package-level objects to write; all of them by default. The types that those mention are written too. */
  readonly include?: (object: GoObject) => boolean
  /** Changes the file names in positions, for data that must not depend on where the sources lie. */
  readonly renameFile?: (name: string) => string
}

/** The package-level declarations of a checked package, as export data. */
export function encodePackage(pkg: Package, options: EncodeOptions = {}): Uint8Array {
  const encoder = new Encoder(pkg)
  for (const object of pkg.scope) {
    if (options.include?.(object) ?? true) encoder.declare(object)
  }
  return encoder.finish(options)
}

/** A part whose record waits for those of its operands. */
interface Frame {
  readonly part: Part
  readonly operands: readonly Part[]
  readonly ids: number[]
}

const INVALID = PREDECLARED.indexOf(basicTypes.invalid)

class Encoder {
  private readonly records: RecordWriter
  private readonly ids = new Map<Part, number>(PREDECLARED.map((type, id) => [type, id]))
  /** Records that are nothing but their operands, so that every `*T` is one record. */
  private readonly idsByContent = new Map<number | string, number>()
  private readonly idsByName = new Map<string, number>()
  private readonly incomplete: (Named | TypeParam)[] = []

  constructor(private readonly home: Package) {
    this.records = new RecordWriter(home)
  }

  declare(object: GoObject): void {
    const { type } = object
    const typeId = this.idOf(type)
    const declaresType = (type.kind === 'Named' || type.kind === 'Alias') && type.object === object
    if (!declaresType) this.writeObject(object, typeId)
    for (let next = this.incomplete.pop(); next !== undefined; next = this.incomplete.pop()) this.complete(next)
  }

  private writeObject(object: GoObject, typeId: number): void {
    const { kind } = object
    if (kind !== 'Const' && kind !== 'Var' && kind !== 'Func' && kind !== 'TypeName') return
    const operands = [typeId]
    if (kind === 'Const' && object.value.kind === 'string') operands.push(this.idOf(object.value.value))
    this.records.begin(Tag[kind], operands)
    this.records.name(object)
    if (kind === 'Const') writeConstant(this.records, object.value)
    this.idsByName.set(object.name, this.records.end())
  }

  /** Writes `root` after its operands, unless it has been written. Types can nest deeper than the call stack. */
  private idOf(root: Part): number {
    const known = this.ids.get(root)
    if (known !== undefined) return known
    const waiting: Frame[] = []
    let frame = this.enter(root)
    for (;;) {
      if (frame.ids.length < frame.operands.length) {
        const operand = frame.operands[frame.ids.length]
        const id = this.ids.get(operand)
        if (id === undefined) {
          waiting.push(frame)
          frame = this.enter(operand)
        } else frame.ids.push(id)
        continue
      }
      const id = this.write(frame.part, frame.ids)
      this.ids.set(frame.part, id)
      const parent = waiting.pop()
      if (parent === undefined) return id
      frame = parent
    }
  }

  private enter(part: Part): Frame {
    // Only a broken alias can be its own operand, and there it stands for the invalid type.
    this.ids.set(part, INVALID)
    return { part, operands: operandsOf(part, this.home), ids: [] }
  }

  private write(part: Part, operands: readonly number[]): number {
    const tag = tagOf(part, this.home)
    const content = contentKey(tag, operands)
    if (content !== null) {
      const known = this.idsByContent.get(content)
      if (known !== undefined) return known
      this.idsByContent.set(content, this.records.id)
    }
    this.records.begin(tag, operands)
    writeDetails(this.records, tag, part)
    const id = this.records.end()
    if (tag === Tag.Imported || tag === Tag.Instance || !isType(part)) return id
    if (part.kind === 'Named' || part.kind === 'TypeParam') this.incomplete.push(part)
    if ((part.kind === 'Named' || part.kind === 'Alias') && isPackageLevel(part.object)) {
      this.idsByName.set(part.object.name, id)
    }
    return id
  }

  private complete(type: Named | TypeParam): void {
    const { records } = this
    const parts =
      type.kind === 'Named' ? [type, type.rhs ?? basicTypes.invalid, ...type.typeParams] : [type, type.constraint]
    const methods = type.kind === 'Named' ? type.methods : []
    const operands = parts.map((part) => this.idOf(part))
    const signatures = methods.map((method) => this.idOf(method.type))
    records.begin(Tag.Completion, operands)
    records.unsigned(methods.length)
    let previous = records.id
    for (const [index, method] of methods.entries()) {
      records.name(method)
      records.flag(method.hasPointerReceiver)
      records.signed(signatures[index] - previous)
      previous = signatures[index]
    }
    records.end()
  }

  finish({ renameFile }: EncodeOptions): Uint8Array {
    const { home, records } = this
    const api = new Writer()
    api.unsigned(FORMAT_VERSION)
    for (const text of [home.path, home.name, home.goVersion]) api.string(text)

    const imports = home.imports.map((imported) => records.numberOf(imported))
    api.unsigned(records.packages.size)
    for (const { path, name, fake } of records.packages.keys()) {
      api.string(path)
      api.string(name)
      api.flag(fake)
    }
    api.unsigned(imports.length)
    for (const number of imports) api.unsigned(number)

    api.unsigned(this.idsByName.size)
    let previous = FIRST_RECORD
    for (const [, id] of [...this.idsByName].sort(([first], [second]) => (first < second ? -1 : 1))) {
      api.signed(id - previous)
      previous = id
    }

    api.unsigned(records.id - FIRST_RECORD)
    api.append(records.directory)
    api.append(records)
    return seal(api, records.positions.finish(renameFile))
  }
}

function contentKey(tag: Tag, operands: readonly number[]): number | string | null {
  if (tag === Tag.Pointer) return 2 * operands[0]
  if (tag === Tag.Slice) return 2 * operands[0] + 1
  return tag === Tag.Map || tag === Tag.Instance ? `${tag} ${operands}` : null
}
