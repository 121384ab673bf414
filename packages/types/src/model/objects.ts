/** The things that names denote. */
import { type Constant, UNKNOWN } from '@gotc/constant'
import { unalias } from './alias'
import { basicTypes } from './basic'
import { isExported } from './names'
import { objectString } from './object-string'
import type { Package } from './package'
import type { Scope } from './scope'
import { Signature } from './signature'
import type { Position, SourceFile } from './source-file'
import type { Type } from './type'

/** Anything that a name can denote. `kind` is the name of the go/types type, and tells the members apart. */
export type GoObject = Var | Const | TypeName | Func | PkgName | Label | Builtin | Nil

abstract class BaseObject {
  /** Tells the members of `GoObject` apart. */
  abstract readonly kind: string
  /** The identifier that declares it. */
  readonly name: string
  /** `null` for predeclared objects. */
  readonly package: Package | null
  /** The file that declares the object, which gives `pos` its meaning. */
  readonly file: SourceFile | null
  /** Where the name is declared in `file`, or -1. */
  readonly pos: number
  /** @internal The type, if it has been worked out. Reading this, unlike `type`, never sets the resolver going. */
  knownType: Type | null
  /** @internal Called to set `type` when that is first read. It lets types be decoded, substituted or checked on demand. */
  resolver: ((object: GoObject) => void) | null = null
  /** The scope that declares the object; `null` for fields and methods. */
  parent: Scope | null = null
  /** @internal For a local object, the offset from which its name is in scope. */
  scopePos = -1

  constructor(name: string, type: Type | null, pkg: Package | null = null, file: SourceFile | null = null, pos = -1) {
    this.name = name
    this.package = pkg
    this.file = file
    this.pos = pos
    this.knownType = type
  }

  /** Invalid if the object has no type, or its declaration is in error. */
  get type(): Type {
    if (this.knownType === null) this.resolver?.(this as BaseObject as GoObject)
    return this.knownType ?? basicTypes.invalid
  }

  set type(type: Type) {
    this.knownType = type
  }

  /** Whether the name starts with an upper-case letter. */
  get exported(): boolean {
    return isExported(this.name)
  }

  /** The name, qualified by the package path unless it is exported: unique among the members of a type. */
  get id(): string {
    return this.exported ? this.name : `${this.package?.path ?? '_'}.${this.name}`
  }

  /** Where the object is declared, if anywhere. */
  get position(): Position | undefined {
    return this.pos < 0 ? undefined : this.file?.position(this.pos)
  }

  /** As go/types prints it. */
  toString(): string {
    return objectString(this as BaseObject as GoObject)
  }
}

/** The role of a variable. */
export type VarKind = 'package' | 'local' | 'receiver' | 'parameter' | 'result' | 'field'

/** A variable, parameter, result or struct field. */
export class Var extends BaseObject {
  readonly kind = 'Var'
  /** What the variable is declared as. */
  readonly varKind: VarKind
  /** Whether this is an embedded field. */
  embedded = false
  /** The field or parameter of a generic declaration that this one was instantiated from, or else itself. */
  origin: Var = this
  /** @internal Whether the checker has seen a local variable being read. A table of its own would slow it by 1%. */
  used = false

  constructor(
    name: string,
    type: Type | null,
    varKind: VarKind = 'package',
    pkg: Package | null = null,
    file: SourceFile | null = null,
    pos = -1,
  ) {
    super(name, type, pkg, file, pos)
    this.varKind = varKind
  }

  /** @internal A copy with another type and the same origin. */
  withType(type: Type): Var {
    const copy = new Var(this.name, type, this.varKind, this.package, this.file, this.pos)
    copy.embedded = this.embedded
    copy.origin = this.origin
    return copy
  }
}

/** A declared constant. */
export class Const extends BaseObject {
  readonly kind = 'Const'
  private knownValue: Constant

  constructor(
    name: string,
    type: Type | null,
    value: Constant = UNKNOWN,
    pkg: Package | null = null,
    file: SourceFile | null = null,
    pos = -1,
  ) {
    super(name, type, pkg, file, pos)
    this.knownValue = value
  }

  /** Unknown if the declaration is in error. */
  get value(): Constant {
    if (this.knownType === null) this.resolver?.(this)
    return this.knownValue
  }

  set value(value: Constant) {
    this.knownValue = value
  }
}

/** The name of a defined type, alias or type parameter. Pass `null` as its type, and then construct that from it. */
export class TypeName extends BaseObject {
  readonly kind = 'TypeName'

  /** Whether the name stands for a type that is declared elsewhere. */
  get isAlias(): boolean {
    const { type } = this
    switch (type.kind) {
      case 'Basic':
        return type.name !== this.name || type === basicTypes.byte || type === basicTypes.rune
      case 'Named':
      case 'TypeParam':
        return type.object !== this
      default:
        return true
    }
  }
}

/** A function, a method, or a method of an interface. */
export class Func extends BaseObject {
  readonly kind = 'Func'
  /** The method of a generic type that this one was instantiated from, or else itself. */
  origin: Func = this
  /** @internal Whether the receiver is written with a star, for use while the signature is not known yet. */
  declaredOnPointer = false

  /** Its type, or an empty signature if that is invalid. */
  get signature(): Signature {
    const { type } = this
    return type.kind === 'Signature' ? type : new Signature()
  }

  /** Whether this is a method of `*T` and not of `T`. */
  get hasPointerReceiver(): boolean {
    const { receiver } = this.origin.signature
    return receiver === null ? this.origin.declaredOnPointer : unalias(receiver.type).kind === 'Pointer'
  }
}

/** The name under which a file imports a package. */
export class PkgName extends BaseObject {
  readonly kind = 'PkgName'
  /** The package that the name stands for. */
  readonly imported: Package

  constructor(name: string, imported: Package, pkg: Package | null = null, file: SourceFile | null = null, pos = -1) {
    super(name, basicTypes.invalid, pkg, file, pos)
    this.imported = imported
  }
}

/** A label. It has no valid type. */
export class Label extends BaseObject {
  readonly kind = 'Label'
}

/** A built-in function, such as `len` or `unsafe.Sizeof`. It has no valid type; each call of it does. */
export class Builtin extends BaseObject {
  readonly kind = 'Builtin'
}

/** The predeclared `nil`. */
export class Nil extends BaseObject {
  readonly kind = 'Nil'
}
