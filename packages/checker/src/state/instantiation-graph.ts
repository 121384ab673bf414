/**
 * How type arguments flow among the package's type parameters. `f[T]` that calls `f[*T]` needs endlessly many
 * instances: in this graph, that is a cycle with an edge on which the type grows.
 */
import { type Named, type Package, type Scope, type Type, type TypeName, type TypeParam, unalias } from '@gotc/types'
import { partsOf } from '@gotc/types/internal'
import type { Location } from './checker'

/** `from` occurs in `argument`, which `to` stands for. A vertex is a type parameter, or a type declared where one is in scope. */
export interface Flow {
  readonly from: TypeName
  readonly to: TypeName
  readonly grows: boolean
  readonly argument: Type
  /** `null` where a local type depends on a type parameter only by being in its scope. */
  readonly location: Location | null
}

export class InstantiationGraph {
  readonly flows: Flow[] = []
  private readonly localTypes = new Map<Named, boolean>()
  private readonly typeParamsByScope = new Map<Scope, TypeParam[]>()

  /** @param canonical A method's receiver declares type parameters of its own, which are its type's under other names. */
  constructor(private readonly canonical = new Map<TypeParam, TypeParam>()) {}

  /** A graph with no flows yet, for the same declarations. */
  branch(): InstantiationGraph {
    return new InstantiationGraph(this.canonical)
  }

  equate(receiverParam: TypeParam, typeParam: TypeParam): void {
    this.canonical.set(receiverParam, typeParam)
  }

  /** Records that `typeParam` is instantiated with `argument`. Other packages' parameters cannot lead back here. */
  addInstance(pkg: Package, typeParam: TypeParam, argument: Type, location: Location): void {
    if (typeParam.object.package !== pkg) return
    const to = this.vertexOf(typeParam)
    for (const part of partsOf(argument)) {
      const grows = part !== unalias(argument)
      if (part.kind === 'TypeParam') this.flows.push({ from: this.vertexOf(part), to, grows, argument, location })
      else if (part.kind === 'Named' && part.object.package === pkg && this.addLocalType(part.origin)) {
        this.flows.push({ from: part.object, to, grows, argument, location })
      }
    }
  }

  private vertexOf({ origin }: TypeParam): TypeName {
    return (this.canonical.get(origin) ?? origin).object
  }

  /** A type declared in a generic function is a new type in each instance of it. Tells whether `type` is one. */
  private addLocalType(type: Named): boolean {
    const known = this.localTypes.get(type)
    if (known !== undefined) return known
    const count = this.flows.length
    const to = type.object
    for (let scope = to.parent; scope !== null && scope.kind !== 'package'; scope = scope.parent) {
      for (const argument of this.typeParamsIn(scope)) {
        if (argument.object.file === to.file && argument.object.pos > to.pos) continue
        this.flows.push({ from: this.vertexOf(argument), to, grows: true, argument, location: null })
      }
    }
    this.localTypes.set(type, this.flows.length > count)
    return this.flows.length > count
  }

  private typeParamsIn(scope: Scope): TypeParam[] {
    const typeParams =
      this.typeParamsByScope.get(scope) ??
      [...scope].flatMap((object) =>
        object.kind === 'TypeName' && object.type.kind === 'TypeParam' && !object.isAlias ? object.type : [],
      )
    this.typeParamsByScope.set(scope, typeParams)
    return typeParams
  }
}
