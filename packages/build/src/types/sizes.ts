// Types and variables that are too large. The compiler lays out only the types of the code that it translates, and
// blames the name that it declared last.
import type { Expr, Node } from '@gotc/syntax'
import { basicTypes, type GoObject, relativeTo, type Type } from '@gotc/types'
import { componentTypes, isPackageLevel } from '@gotc/types/internal'
import { compiledNodes } from '../support/compiled-code'
import { type Fault, type Spot, spotOf } from '../support/refusal'
import type { Facts, Subject } from '../support/subject'
import { receiverOf, type Unit } from '../support/units'
import { type SizeLimits, VARIABLE_LIMIT } from './limits'

/** Instances of generic types can lead to ever more of them. */
const MAX_TYPES = 1_000_000

export class SizeJudge {
  private readonly seen = new Set<Type>()

  constructor(
    private readonly subject: Subject,
    private readonly facts: Facts,
    private readonly limits: SizeLimits,
  ) {}

  judge(unit: Unit): void {
    const { file, declaration, substitution } = unit
    const { info } = this.facts
    const name = declaration.kind === 'ValueSpec' ? declaration.names[0] : declaration.name
    const typeHere = (type: Type): Type => substitution?.apply(type) ?? type
    let blamed: Node = name
    const refuseIn = (type: Type, where: Node, owner?: GoObject): void => {
      for (const [fault, faulty, holder = owner] of this.faultsIn(typeHere(type))) {
        const isInBody = declaration.kind === 'FuncDecl' && where !== name
        const declared = (isInBody || substitution ? undefined : this.elementAfter(unit, faulty)) ?? holder
        const spot = this.spotOfName(declared) ?? spotOf(file, blamed)
        const notes =
          where === blamed && !declared ? [] : [{ ...file.position(where.pos), message: 'the type is used here' }]
        this.subject.refuse(spot, ...fault, notes)
        // An instance's types are also in its dictionary, which has the place of its name.
        if (substitution && !declared && blamed !== name) this.subject.refuse(spotOf(file, name), ...fault, notes)
      }
    }

    if (declaration.kind === 'TypeSpec') {
      const type = info.typeOf(declaration.type)
      if (type && !substitution) refuseIn(type, name)
      return
    }
    if (declaration.kind === 'ValueSpec') this.judgeVariables(unit)
    else refuseIn(info.typeOf(name) ?? basicTypes.invalid, name, receiverOf(declaration, info))
    for (const node of compiledNodes(declaration, info)) {
      const declared = node.kind === 'Ident' ? info.defs.get(node) : undefined
      const isVariable = declared?.kind === 'Var' && (declared.varKind === 'local' || declared.varKind === 'package')
      if (isVariable || node.kind === 'FuncLit') blamed = node.kind === 'FuncLit' ? node.type : node
      const type = isVariable ? declared.type : info.types.get(node as Expr)?.type
      if (type) refuseIn(type, node)
    }
  }

  private judgeVariables({ file, declaration }: Unit): void {
    for (const name of declaration.kind === 'ValueSpec' ? declaration.names : []) {
      const type = name.name === '_' ? undefined : this.facts.info.typeOf(name)
      if (!type || !this.limits.reaches(type, VARIABLE_LIMIT) || this.limits.faultOf(type.underlying)) continue
      const sizes = `${this.subject.sizes.exactSizeof(type)} bytes > ${VARIABLE_LIMIT - 1} bytes`
      this.subject.refuse(spotOf(file, name), 'VariableTooLarge', `${name.name}: symbol too large (${sizes})`)
    }
  }

  /** What is wrong with the parts of a type that have not been seen, each with the part and the defined type that holds it. */
  private faultsIn(root: Type): [Fault, Type, GoObject | undefined][] {
    const faults: [Fault, Type, GoObject | undefined][] = []
    const pending: [Type, GoObject | undefined][] = [[root, undefined]]
    for (const [type, holder] of pending) {
      if (this.seen.has(type) || this.seen.size > MAX_TYPES) continue
      this.seen.add(type)
      const fault = this.limits.faultOf(type, relativeTo(this.facts.package))
      if (fault) faults.push([fault, type, holder])
      if (fault || type.kind === 'Union') continue
      // Of an interface only the methods are laid out. An embedded one is judged where it is written.
      const parts = type.kind === 'Interface' ? type.explicitMethods.map((method) => method.type) : componentTypes(type)
      for (const part of parts) pending.push([part, holder])
      // The other defined types are judged where they are declared.
      if (type.kind === 'Named' && type.object.package && (type.origin !== type || !isPackageLevel(type.object)))
        pending.push([type.underlying, type.object.package === this.facts.package ? type.origin.object : holder])
    }
    return faults
  }

  /** The name of a type's element, if the package declares it further on. The compiler reads it there and then. */
  private elementAfter({ file, declaration }: Unit, type: Type): GoObject | undefined {
    const object = 'element' in type && type.element.kind === 'Named' ? type.element.object : undefined
    const { source } = this.spotOfName(object) ?? {}
    const isLater =
      source && (source.name === file.fileName ? source.pos > declaration.end : source.name > file.fileName)
    return isLater ? object : undefined
  }

  private spotOfName(object: GoObject | undefined): Spot | undefined {
    const fileName = object?.file?.position(object.pos, { adjusted: false }).file
    const file = this.facts.files.find((it) => it.fileName === fileName)
    return object && file && spotOf(file, { pos: object.pos, end: object.pos + object.name.length })
  }
}
