import type { Func, GoObject, TypeName } from './objects'
import { packagePrefix, type Qualifier, signatureString, typeParamsString, typeString } from './type-string'

/** The object as go/types prints it: a keyword, its name and its type. */
export function objectString(object: GoObject, qualifier?: Qualifier): string {
  switch (object.kind) {
    case 'PkgName': {
      const { path } = object.imported
      return `package ${object.name}${path === '' || path === object.name ? '' : ` (${JSON.stringify(path)})`}`
    }
    case 'Const':
      return `const ${qualifiedName(object, qualifier)} ${typeString(object.type, qualifier)}`
    case 'Var': {
      const keyword = object.varKind === 'field' ? 'field' : 'var'
      return `${keyword} ${qualifiedName(object, qualifier)} ${typeString(object.type, qualifier)}`
    }
    case 'TypeName':
      return typeNameString(object, qualifier)
    case 'Func':
      return `func ${fullName(object, qualifier)}${signatureString(object.signature, qualifier)}`
    case 'Label':
      return `label ${object.name}`
    case 'Builtin':
      return `builtin ${qualifiedName(object, qualifier)}`
    case 'Nil':
      return 'nil'
  }
}

/** The name of a function with its package, `fmt.Println`, or of a method with its receiver, `(*bytes.Buffer).Len`. */
export function fullName(func: Func, qualifier?: Qualifier): string {
  const { receiver } = func.signature
  if (receiver === null) return packagePrefix(func.package, qualifier) + func.name
  return `(${receiver.type.kind === 'Interface' ? 'interface' : typeString(receiver.type, qualifier)}).${func.name}`
}

function qualifiedName(object: GoObject, qualifier: Qualifier | undefined): string {
  const isPackageLevel = object.package?.scope.lookup(object.name) === object
  return isPackageLevel ? packagePrefix(object.package, qualifier) + object.name : object.name
}

function typeNameString(object: TypeName, qualifier: Qualifier | undefined): string {
  const { type } = object
  const name = qualifiedName(object, qualifier)
  if (type.kind === 'Basic') return `type ${name}`
  if (type.kind === 'TypeParam') return `type parameter ${name} ${typeString(type.constraint, qualifier)}`
  const isDeclaration = (type.kind === 'Named' || type.kind === 'Alias') && type.object === object
  const head = `type ${name}${isDeclaration ? typeParamsString(type.typeParams, qualifier) : ''}`
  if (!object.isAlias) return `${head} ${typeString(type.underlying, qualifier)}`
  return `${head} = ${typeString(type.kind === 'Alias' ? (type.rhs ?? type) : type, qualifier)}`
}
