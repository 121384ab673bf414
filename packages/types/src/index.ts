export { Alias, unalias } from './model/alias'
export { Basic, BasicInfo, BasicKind, basicTypes } from './model/basic'
export { ArrayType, Chan, type ChanDirection, MapType, Pointer, Slice, Struct } from './model/composite'
export { Context } from './model/context'
export { type Derivation, Derived } from './model/derived'
export { type GenericType, instanceOf } from './model/instance'
export { Interface, Term, Union } from './model/interface'
export { Named } from './model/named'
export { compareMembers, isExported, type Member } from './model/names'
export { fullName, objectString } from './model/object-string'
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
} from './model/objects'
export { type Importer, type ImportFailure, Package } from './model/package'
export { Scope, type ScopeKind } from './model/scope'
export { Signature, Tuple } from './model/signature'
export type { Position, SourceFile } from './model/source-file'
export { Substitution } from './model/substitution'
export { type ComponentConstraint, TupleConstraint, TupleType } from './model/tuples'
export type { ActualType, Type, UnderlyingType } from './model/type'
export { TypeParam } from './model/type-param'
export { type Qualifier, relativeTo, type SignatureStyle, signatureString, typeString } from './model/type-string'
export { anyType, comparableType, errorType, universe } from './model/universe'
export { ObjectPaths, objectAt } from './paths/object-paths'
export { unsafePackage } from './pseudo-packages/unsafe'
export { defaultType, isBasic, isBasicKind, isInterface, isTypeParam, isUnknown, isValid } from './queries/predicates'
export { Sizes, sizesFor } from './queries/sizes'
