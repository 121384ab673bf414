export { type Derivation, Derived } from './experiments/derived'
export { type ComponentConstraint, TupleConstraint, TupleType } from './experiments/tuples'
export { Context } from './generics/context'
export { type GenericType, instanceOf } from './generics/instance'
export { Substitution } from './generics/substitution'
export { compareMembers, isExported, type Member } from './objects/names'
export {
  Builtin,
  Const,
  Func,
  type GoObject,
  Label,
  Nil,
  PkgName,
  TypeName,
  Var,
  type VarKind,
} from './objects/objects'
export { type Importer, type ImportFailure, Package } from './objects/package'
export { Scope, type ScopeKind } from './objects/scope'
export type { Position, SourceFile } from './objects/source-file'
export { anyType, comparableType, errorType, universe } from './objects/universe'
export { unsafePackage } from './objects/unsafe'
export { ObjectPaths, objectAt } from './paths/object-paths'
export { fullName, objectString } from './printing/object-string'
export { type Qualifier, relativeTo, type SignatureStyle, signatureString, typeString } from './printing/type-string'
export { Sizes, sizesFor } from './sizes'
export { Alias, unalias } from './types/alias'
export { Basic, BasicInfo, BasicKind, basicTypes } from './types/basic'
export { ArrayType, Chan, type ChanDirection, MapType, Pointer, Slice, Struct } from './types/composite'
export { Interface, Term, Union } from './types/interface'
export { Named } from './types/named'
export { defaultType, isBasic, isBasicKind, isInterface, isTypeParam, isUnknown, isValid } from './types/predicates'
export { Signature, Tuple } from './types/signature'
export type { ActualType, Type, UnderlyingType } from './types/type'
export { TypeParam } from './types/type-param'
