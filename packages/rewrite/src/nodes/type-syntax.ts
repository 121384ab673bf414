import { quote } from '@gotc/constant'
import { type Expr, type Field, type FieldList, type FuncType, Token } from '@gotc/syntax'
import {
  type Alias,
  BasicKind,
  defaultType,
  type Func,
  type GoObject,
  type Interface,
  isValid,
  type Named,
  type Signature,
  type Struct,
  type Type,
  unalias,
  type Var,
} from '@gotc/types'
import { RewriteError } from '../error'
import { create } from './create'
import { ident, literal, reference } from './leaves'
import { withOrigin } from './origin'

/** Instantiation can make types that are deeper than the parser allows, or exponentially long when written out. */
const MAX_DEPTH = 250
const MAX_PARTS = 1_000_000

/**
 * A type as an expression. Its names are qualified, and their packages imported, by the file that it is put in. An
 * untyped constant's type gives its default type, and a generic type with no arguments gives its bare name.
 */
export function typeExpr(type: Type): Expr {
  return new TypeWriter().write(type)
}

/** The name of an object, qualified if a package declares it. */
export function objectExpr(object: GoObject, fallback?: () => Expr): Expr {
  const { name, package: pkg } = object
  if (pkg === null) return object.parent === null ? ident(name) : reference({ path: '', packageName: '', name })
  // A type that is reached through export data may be in no scope.
  const isPackageLevel =
    object.parent === null
      ? object.kind === 'TypeName' && object.type.kind !== 'TypeParam'
      : object.parent.kind === 'package'
  return isPackageLevel ? reference({ path: pkg.path, packageName: pkg.name, name, fallback }) : ident(name)
}

class TypeWriter {
  private depth = 0
  private parts = 0

  write(type: Type): Expr {
    if (++this.depth > MAX_DEPTH || ++this.parts > MAX_PARTS)
      throw new RewriteError('Unnameable', 'the type is too large to write')
    const expression = this.expression(type)
    this.depth--
    return expression
  }

  private expression(type: Type): Expr {
    switch (type.kind) {
      case 'Basic':
        return basic(type)
      case 'Array':
        if (type.length < 0) throw unnameable(type)
        return create('ArrayType', { len: literal(type.exactLength), elt: this.write(type.element) })
      case 'Slice':
        return create('ArrayType', { elt: this.write(type.element) })
      case 'Pointer':
        return create('StarExpr', { x: this.write(type.element) })
      case 'Map':
        return create('MapType', { key: this.write(type.key), value: this.write(type.element) })
      case 'Chan':
        return create('ChanType', { dir: type.direction, value: this.write(type.element) })
      case 'Struct':
        return this.struct(type)
      case 'Signature':
        return this.signature(type)
      case 'Interface':
        return this.interface(type)
      case 'Union':
        return type.terms
          .map((term) =>
            term.tilde ? create('UnaryExpr', { op: Token.Tilde, x: this.write(term.type) }) : this.write(term.type),
          )
          .reduce((x, y) => create('BinaryExpr', { x, op: Token.Or, y }))
      case 'Named':
      case 'Alias':
        return this.named(type)
      case 'TypeParam':
        return ident(type.object.name)
      case 'TupleType':
        return create('TupleType', { fields: list(type.fields.map((it) => field(it.name, this.write(it.type)))) })
      case 'TupleConstraint': {
        const components = type.components.map((_, index) => this.write(type.types[index]))
        if (type.rest !== null) components.push(create('Ellipsis', { elt: this.write(type.types[components.length]) }))
        return create('TupleType', { fields: list(components.map((component) => field('', component))) })
      }
      case 'Derived':
        return create('CallExpr', { fun: ident(type.derivation), args: [this.write(type.operand)] })
      case 'Tuple':
        throw unnameable(type)
    }
  }

  private named(type: Named | Alias): Expr {
    const indices = type.typeArguments.map((argument) => this.write(argument))
    if (type.kind === 'Named' || indices.length === 0) {
      const canExpand = type.kind === 'Alias' && type.typeParams.length === 0
      return instantiated(
        objectExpr(type.object, canExpand ? () => typeExpr(type.rhs ?? unalias(type)) : undefined),
        indices,
      )
    }
    // The name of a generic alias has no other spelling by itself, so one that may be out of reach is not used.
    return type.object.exported ? instantiated(objectExpr(type.object), indices) : this.write(type.rhs ?? unalias(type))
  }

  private struct(struct: Struct): Expr {
    const fields = struct.fields.map((member, index) => {
      const made = field(member.embedded ? '' : member.name, this.write(member.type))
      const tag = struct.tag(index)
      const value = /^[ -_a-~]+$/.test(tag) ? `\`${tag}\`` : quote(tag)
      return asMember(member, { ...made, tag: tag === '' ? null : create('BasicLit', { tok: Token.String, value }) })
    })
    return create('StructType', { fields: list(fields) })
  }

  private interface({ explicitMethods, embeddeds, implicit }: Interface): Expr {
    if (implicit && explicitMethods.length === 0 && embeddeds.length === 1) return this.write(embeddeds[0])
    const elements = embeddeds.map((embedded) => field('', this.write(embedded)))
    const methods = explicitMethods.map((method) => asMember(method, field(method.name, this.write(method.signature))))
    return create('InterfaceType', { methods: list([...elements, ...methods]) })
  }

  private signature({ typeParams, params, results, variadic }: Signature): FuncType {
    const constrained = typeParams.map(({ object, constraint }) => field(object.name, this.write(constraint)))
    return create('FuncType', {
      typeParams: constrained.length === 0 ? null : list(constrained),
      params: this.variables(params, variadic),
      results: results.length === 0 ? null : this.variables(results, false),
    })
  }

  private variables(variables: readonly Var[], variadic: boolean): FieldList {
    const areNamed = variables.some(({ name }) => name !== '')
    return list(
      variables.map(({ name, type }, index) => {
        const isRest = variadic && index === variables.length - 1 && type.kind === 'Slice'
        const written = isRest ? create('Ellipsis', { elt: this.write(type.element) }) : this.write(type)
        return field(areNamed ? name || '_' : '', written)
      }),
    )
  }
}

function basic(type: Type): Expr {
  const typed = defaultType(type)
  if (typed.kind !== 'Basic' || !isValid(typed) || typed.basicKind === BasicKind.UntypedNil) throw unnameable(type)
  const path = typed.basicKind === BasicKind.UnsafePointer ? 'unsafe' : ''
  return reference({ path, packageName: path, name: typed.name })
}

/** `x`, `x[a]` or `x[a, b]`. */
export function instantiated(x: Expr, indices: Expr[]): Expr {
  if (indices.length === 0) return x
  return indices.length === 1 ? create('IndexExpr', { x, index: indices[0] }) : create('IndexListExpr', { x, indices })
}

function field(name: string, type: Expr): Field {
  return create('Field', { names: name === '' ? [] : [ident(name)], type })
}

function list(fields: Field[]): FieldList {
  return create('FieldList', { list: fields })
}

function asMember({ exported, package: pkg }: Var | Func, member: Field): Field {
  return exported || pkg === null ? member : withOrigin(member, { kind: 'private', path: pkg.path })
}

function unnameable(type: Type): RewriteError {
  return new RewriteError('Unnameable', `${type} cannot be written as a type`)
}
