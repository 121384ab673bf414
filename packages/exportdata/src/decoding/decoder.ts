import {
  Context,
  type GoObject,
  type Importer,
  type Named,
  Package,
  type SourceFile,
  type TypeParam,
} from '@gotc/types'
import type { LazyObjects } from '@gotc/types/internal'
import { unseal } from '../bytes/envelope'
import { damaged } from '../error'
import { PREDECLARED, Tag } from '../format'
import { PositionTable } from '../positions'
import { Dependencies } from './dependencies'
import { Directory, type OpenRecord } from './directory'
import { asType, isDeclaration, RecordReader, type Surroundings, type Value } from './record-reader'
import { readRecord } from './records'

/** Choices for {@link decodePackage}. */
export interface DecodeOptions {
  /** Gives the packages that the data mentions, by their own paths. These can include indirect imports. */
  readonly importer?: Importer
  /** Where instances of generic types are made. */
  readonly context?: Context
  /** @internal Supplies objects for names that the data lacks, such as those that `include` left out. */
  readonly fallback?: (pkg: Package) => LazyObjects
}

/**
 * Opens export data as a package. Objects are decoded, and other packages imported, only as they are needed, so the
 * bytes must not change afterwards.
 * @throws ExportDataError at once if the bytes are damaged or of a later version; and on a later use of the package,
 * if that needs a type which the importer does not have.
 */
export function decodePackage(bytes: Uint8Array, options: DecodeOptions = {}): Package {
  const { api, positions } = unseal(bytes)
  const pkg = new Package(api.string(), api.string())
  pkg.goVersion = api.string()
  const dependencies = new Dependencies(api, options.importer)
  const imports = api.list(() => api.unsigned())
  pkg.deferImports(() => imports.map((number) => dependencies.package(number)))
  const context = options.context ?? new Context()
  const fallback = options.fallback?.(pkg)
  // A package that is only passed through, on the way along imports, never needs its directory.
  let decoder: Decoder | null = null
  const opened = (): Decoder => {
    decoder ??= new Decoder(pkg, dependencies, new PositionTable(positions), context, new Directory(api.copy()))
    return decoder
  }
  pkg.scope.defer({
    names: (): string[] => [...opened().names(), ...(fallback?.names() ?? [])],
    load: (name: string): GoObject | undefined => opened().load(name) ?? fallback?.load(name),
  })
  return pkg
}

class Decoder implements LazyObjects, Surroundings {
  readonly values: (Value | undefined)[]
  /** Type parameters whose constraints wait until the record in hand is done, since they can mention it. */
  private readonly unconstrained: [TypeParam, number][] = []

  constructor(
    readonly home: Package,
    readonly dependencies: Dependencies,
    readonly positions: SourceFile,
    readonly context: Context,
    private readonly directory: Directory,
  ) {
    this.values = new Array(directory.end).fill(undefined)
    for (const [id, type] of PREDECLARED.entries()) this.values[id] = type
  }

  names(): string[] {
    return this.directory.names()
  }

  load(name: string): GoObject | undefined {
    const id = this.directory.find(name)
    if (id < 0) return undefined
    const value = this.value(id)
    if (value !== undefined && isDeclaration(value)) return value
    const type = asType(value)
    if (type.kind !== 'Named' && type.kind !== 'Alias') throw damaged(`${name} is not a declaration`)
    return type.object
  }

  private value(id: number): Value | undefined {
    this.decode(id)
    this.constrain()
    return this.values[id]
  }

  /** Decodes a record after its operands. Types can nest deeper than the call stack. */
  private decode(root: number): void {
    const { values, directory } = this
    if (values[root] !== undefined) return
    const pending = [directory.open(root)]
    while (pending.length > 0) {
      const height = pending.length
      const record = pending[height - 1]
      for (const operand of record.operands) {
        if (values[operand] === undefined) pending.push(directory.open(operand))
      }
      if (pending.length > height) continue
      pending.pop()
      values[record.id] ??= this.build(record)
    }
  }

  private build(record: OpenRecord): Value {
    const value = readRecord(record.tag, new RecordReader(record, this))
    if (record.tag !== Tag.Named && record.tag !== Tag.TypeParam) return value
    const type = asType(value)
    const completion = this.directory.completionOf(record.id)
    if (type.kind === 'Named') this.deferNamed(type, completion)
    else if (type.kind === 'TypeParam') this.unconstrained.push([type, completion])
    return type
  }

  private deferNamed(type: Named, completion: number): void {
    const load = (named: Named): void => this.completeNamed(named, completion)
    // Every use of a type asks for its type parameters. They follow the type itself and its right-hand side.
    const isGeneric = this.directory.open(completion).operands.length > 2
    if (isGeneric) type.defer(load)
    else type.deferRightHandSide(load)
  }

  /** The reader stands after the first operand, which is the type being completed. */
  private openCompletion(id: number): RecordReader {
    const record = this.directory.open(id)
    for (const operand of record.operands) this.decode(operand)
    const reader = new RecordReader(record, this)
    reader.type()
    return reader
  }

  private constrain(): void {
    for (let next = this.unconstrained.pop(); next !== undefined; next = this.unconstrained.pop()) {
      const [typeParam, completion] = next
      typeParam.constraint = this.openCompletion(completion).type()
    }
  }

  private completeNamed(named: Named, completion: number): void {
    const record = this.openCompletion(completion)
    this.constrain()
    named.rhs = record.type()
    named.typeParams = record.typeParams(record.remaining)
    let previous = completion
    for (let remaining = record.reader.count(); remaining > 0; remaining--) {
      const method = record.func(null)
      method.declaredOnPointer = record.reader.flag()
      const signature = previous + record.reader.signed()
      method.resolver = (): void => {
        method.type = asType(this.value(signature))
        method.resolver = null
      }
      named.addMethod(method)
      previous = signature
    }
  }
}
