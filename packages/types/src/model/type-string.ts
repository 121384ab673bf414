// Every class of type needs this module as it loads, so this one may import none of them as a value.
import { quote } from '@gotc/constant'
import type { Chan, Struct } from './composite'
import type { Interface } from './interface'
import { PREDECLARED_NAMES } from './names'
import type { TypeName, Var } from './objects'
import type { Package } from './package'
import type { Signature } from './signature'
import { type Type, UNKNOWN_LENGTH } from './type'
import type { TypeParam } from './type-param'

/** How to write the package in front of a name. The empty string leaves it out. */
export type Qualifier = (pkg: Package) => string

/** Qualifies names by their package's path, except those of `home`. */
export function relativeTo(home: Package): Qualifier {
  return (pkg) => (pkg === home ? '' : pkg.path)
}

/** Choices for {@link signatureString}. */
export interface SignatureStyle {
  /** Whether parameters and results show their names. They do by default. */
  readonly parameterNames?: boolean
  /** Whether a struct with unexported fields says which package they belong to. */
  readonly fieldPackages?: boolean
}

/** Types that share their parts can be exponentially long when written out, so printing stops here, with an ellipsis. */
export const MAX_TYPE_STRING_LENGTH = 1 << 18

/** Instantiation can nest types deeper than any source does. Parts below this depth print as an ellipsis. */
const MAX_DEPTH = 1000

/** The type as go/types prints it. Without a qualifier, names carry the path of their package. */
export function typeString(type: Type, qualifier?: Qualifier): string {
  const writer = new TypeWriter(qualifier, {})
  writer.type(type)
  return writer.finish()
}

/** A signature without the leading `func`, as it follows the name in a declaration. */
export function signatureString(signature: Signature, qualifier?: Qualifier, style: SignatureStyle = {}): string {
  const writer = new TypeWriter(qualifier, style)
  writer.signature(signature)
  return writer.finish()
}

export function typeParamsString(typeParams: readonly TypeParam[], qualifier?: Qualifier): string {
  const writer = new TypeWriter(qualifier, {})
  writer.typeParams(typeParams)
  return writer.finish()
}

export function packagePrefix(pkg: Package | null, qualifier: Qualifier | undefined): string {
  if (pkg === null) return ''
  const prefix = qualifier === undefined ? pkg.path : qualifier(pkg)
  return prefix === '' ? '' : `${prefix}.`
}

class TypeWriter {
  private text = ''
  private depth = 0

  constructor(
    private readonly qualifier: Qualifier | undefined,
    private readonly style: SignatureStyle,
  ) {}

  finish(): string {
    return this.text.length > MAX_TYPE_STRING_LENGTH ? `${this.text.slice(0, MAX_TYPE_STRING_LENGTH)}…` : this.text
  }

  type(type: Type): void {
    if (this.text.length > MAX_TYPE_STRING_LENGTH) return
    if (this.depth++ < MAX_DEPTH) this.parts(type)
    else this.text += '…'
    this.depth--
  }

  private prefixed(prefix: string, type: Type): void {
    this.text += prefix
    this.type(type)
  }

  private list<T>(items: readonly T[], separator: string, write: (item: T, index: number) => void): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.text += separator
      write(items[index], index)
    }
  }

  private parts(type: Type): void {
    switch (type.kind) {
      case 'Basic':
        this.text += packagePrefix(type.package, this.qualifier) + type.name
        break
      case 'Array':
        this.prefixed(type.length === UNKNOWN_LENGTH ? '[?]' : `[${type.exactLength}]`, type.element)
        break
      case 'Slice':
        this.prefixed('[]', type.element)
        break
      case 'Pointer':
        this.prefixed('*', type.element)
        break
      case 'Map':
        this.prefixed('map[', type.key)
        this.prefixed(']', type.element)
        break
      case 'Chan':
        this.channel(type)
        break
      case 'Struct':
        this.struct(type)
        break
      case 'Tuple':
        this.variables(type.variables, false)
        break
      case 'Signature':
        this.text += 'func'
        this.signature(type)
        break
      case 'Interface':
        this.interface(type)
        break
      case 'Union':
        this.list(type.terms, ' | ', (term) => this.prefixed(term.tilde ? '~' : '', term.type))
        break
      case 'Named':
      case 'Alias':
        this.name(type.object)
        if (type.typeArguments.length > 0) this.typeArguments(type.typeArguments)
        else this.typeParams(type.typeParams)
        break
      case 'TupleType':
        this.components(
          type.fields,
          ({ name, type }) => this.prefixed(name === '' ? '' : `${name} `, type),
          type.fields.at(0)?.name === '',
        )
        break
      case 'TupleConstraint':
        this.components(
          type.types,
          (component, index) => this.prefixed(index < type.components.length ? '' : '...', component),
          type.rest === null,
        )
        break
      case 'Derived':
        this.prefixed(`${type.derivation}(`, type.operand)
        this.text += ')'
        break
      case 'TypeParam':
        this.text += type.object.name
        if (PREDECLARED_NAMES.has(type.object.name)) this.text += '/* type parameter */'
        break
    }
  }

  /** `(int,)` needs its comma to be a tuple. */
  private components<T>(items: readonly T[], write: (item: T, index: number) => void, isBare: boolean): void {
    this.text += '('
    this.list(items, ', ', write)
    this.text += items.length === 1 && isBare ? ',)' : ')'
  }

  private name(object: TypeName): void {
    this.text += packagePrefix(object.package, this.qualifier) + object.name
  }

  private channel({ direction, element }: Chan): void {
    // `chan <-chan T` would read as `chan<- chan T`.
    const parenthesised = direction === 'both' && element.kind === 'Chan' && element.direction === 'receive'
    this.text += direction === 'both' ? 'chan ' : direction === 'send' ? 'chan<- ' : '<-chan '
    this.prefixed(parenthesised ? '(' : '', element)
    if (parenthesised) this.text += ')'
  }

  private struct(struct: Struct): void {
    const annotated = this.style.fieldPackages ? struct.fields.find((field) => !field.exported) : undefined
    this.text += 'struct{'
    this.list(struct.fields, '; ', (field, index) => {
      this.prefixed(field.embedded ? '' : `${field.name} `, field.type)
      if (field === annotated) this.text += ` /* package ${field.package?.path} */ `
      if (struct.tag(index) !== '') this.text += ` ${quote(struct.tag(index))}`
    })
    this.text += '}'
  }

  private interface({ explicitMethods, embeddeds, implicit, isPredeclaredComparable }: Interface): void {
    if (implicit && explicitMethods.length === 0 && embeddeds.length === 1) {
      this.type(embeddeds[0])
      return
    }
    this.text += isPredeclaredComparable ? 'interface{comparable' : 'interface{'
    this.list(explicitMethods, '; ', (method) => {
      this.text += method.name
      this.signature(method.signature)
    })
    if (explicitMethods.length > 0 && embeddeds.length > 0) this.text += '; '
    this.list(embeddeds, '; ', (embedded) => this.type(embedded))
    this.text += '}'
  }

  private typeArguments(typeArguments: readonly Type[]): void {
    this.text += '['
    this.list(typeArguments, ', ', (argument) => this.type(argument))
    this.text += ']'
  }

  /** Neighbours that were declared with one constraint are written that way: `[A, B any]`. */
  typeParams(typeParams: readonly TypeParam[]): void {
    if (typeParams.length === 0) return
    this.text += '['
    this.list(typeParams, ', ', (typeParam, index) => {
      this.type(typeParam)
      if (typeParams.at(index + 1)?.constraint !== typeParam.constraint) this.prefixed(' ', typeParam.constraint)
    })
    this.text += ']'
  }

  signature({ typeParams, params, results, variadic }: Signature): void {
    this.typeParams(typeParams)
    this.variables(params, variadic)
    if (results.length === 0) return
    this.text += ' '
    if (results.length === 1 && results[0].name === '' && results[0].type.kind !== 'TupleType')
      this.type(results[0].type)
    else this.variables(results, false)
  }

  private showsName(variable: Var): boolean {
    return variable.name !== '' && this.style.parameterNames !== false
  }

  private variables(variables: readonly Var[], variadic: boolean): void {
    this.text += '('
    this.list(variables, ', ', (variable, index) => {
      const { type } = variable
      if (this.showsName(variable)) this.text += `${variable.name} `
      if (!variadic || index < variables.length - 1) this.type(type)
      else if (type.kind === 'Slice') this.prefixed('...', type.element)
      else {
        // Only `append([]byte, string...)` has such a signature.
        this.type(type)
        this.text += '...'
      }
    })
    this.text += ')'
  }
}
