import type { Info, TypeAndValue } from '@gotc/checker'
import { type Constant, exactString, stringLength } from '@gotc/constant'
import { type File, forEachChild, type Node } from '@gotc/syntax'
import type { GoObject, Package, Type, VarKind } from '@gotc/types'
import { printableJson } from '../../output/printable'

const GO_VAR_KINDS: Record<VarKind, string> = {
  package: 'PackageVar',
  local: 'LocalVar',
  receiver: 'RecvVar',
  parameter: 'ParamVar',
  result: 'ResultVar',
  field: 'FieldVar',
}

const UNADJUSTED = { adjusted: false }
const CHUNK_LENGTH = 1 << 16

/**
 * Writes the facts of one package as JSON Lines. There can be millions, so a line is joined from pieces of JSON, and
 * the piece for a type or object is made once.
 */
export class FactWriter {
  private readonly types: ReadonlyMap<Node, TypeAndValue>
  private readonly initOrder: ReadonlyMap<Node, number>
  private readonly typePieces = new Map<Type, string>()
  private readonly objectPieces = new Map<GoObject, string>()
  private chunk = ''

  constructor(
    private readonly pkg: Package,
    private readonly info: Info,
    private readonly write: (text: string) => void,
    private readonly maxString = Number.POSITIVE_INFINITY,
  ) {
    this.types = info.types
    this.initOrder = new Map(info.initOrder.map(({ rhs }, order) => [rhs, order]))
  }

  writeFile(file: File): void {
    const fileName = printableJson(file.fileName)
    // A stack of its own, since a chain of operators is as deep as it is long.
    const pending: Node[] = [file]
    const children: Node[] = []
    const collect = (child: Node): void => void children.push(child)
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node.kind === 'CommentGroup') continue
      const start = file.position(node.pos, UNADJUSTED)
      const end = file.position(node.end, UNADJUSTED)
      const extent = `"line":${start.line},"column":${start.column},"endLine":${end.line},"endColumn":${end.column}`
      this.writeNode(node, `,"file":${start.line > 0 ? fileName : '""'},${extent}}\n`)
      if (this.chunk.length > CHUNK_LENGTH) this.flush()
      forEachChild(node, collect)
      for (let child = children.pop(); child !== undefined; child = children.pop()) pending.push(child)
    }
    this.flush()
  }

  /** `place` ends each line. */
  private writeNode(node: Node, place: string): void {
    const { info } = this
    this.add('node', `"kind":"${node.kind}"`, place)
    const recorded = this.types.get(node)
    if (recorded) {
      const value = recorded.value ? this.valuePiece(recorded.value) : ''
      this.add('type', `"mode":"${recorded.mode}","type":${this.typePiece(recorded.type)}${value}`, place)
    }
    this.addObject('implicit', info.implicits.get(node), place)
    const order = this.initOrder.get(node)
    if (order !== undefined) this.add('init', `"order":${order}`, place)

    if (node.kind === 'Ident') {
      this.addObject('def', info.defs.get(node), place)
      this.addObject('use', info.uses.get(node), place)
      const instance = info.instances.get(node)
      if (instance) {
        const typeArguments = instance.typeArguments.map((type) => this.typePiece(type))
        this.add('instance', `"typeArgs":[${typeArguments}],"type":${this.typePiece(instance.type)}`, place)
      }
    } else if (node.kind === 'SelectorExpr') {
      const selection = info.selections.get(node)
      if (selection) this.add('selection', `"kind":"${selection.kind}","index":[${selection.index}]`, place)
    }
  }

  private add(fact: string, fields: string, place: string): void {
    this.chunk += `{"fact":"${fact}",${fields}${place}`
  }

  private addObject(fact: string, object: GoObject | undefined, place: string): void {
    if (object === undefined) return
    let piece = this.objectPieces.get(object)
    if (piece === undefined) {
      piece = this.describe(object)
      this.objectPieces.set(object, piece)
    }
    this.add(fact, piece, place)
  }

  private describe(object: GoObject): string {
    const { kind } = object
    const fields = [`"name":${printableJson(object.name)}`, `"kind":"${kind}"`]
    if (object.kind === 'Var') fields.push(`"varKind":"${GO_VAR_KINDS[object.varKind]}"`)
    if (kind === 'Var' || kind === 'Const' || kind === 'TypeName' || kind === 'Func') {
      fields.push(`"type":${this.typePiece(object.type)}`)
    }
    if (object.package) fields.push(`"package":${printableJson(object.package.path)}`)
    if (object.package === this.pkg)
      fields.push(`"declLine":${object.file?.position(object.pos, UNADJUSTED).line ?? 0}`)
    return fields.join(',')
  }

  /** Each partial sum of a chain of strings, and each use of a constant, has the whole value, so that can be quadratic. */
  private valuePiece(value: Constant): string {
    const length = stringLength(value)
    return length > this.maxString ? `,"length":${length}` : `,"value":${printableJson(exactString(value))}`
  }

  private typePiece(type: Type): string {
    let piece = this.typePieces.get(type)
    if (piece === undefined) {
      piece = printableJson(String(type))
      this.typePieces.set(type, piece)
    }
    return piece
  }

  private flush(): void {
    this.write(this.chunk)
    this.chunk = ''
  }
}
