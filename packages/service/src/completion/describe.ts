import { type GoObject, isValid, type Qualifier, typeString } from '@gotc/types'
import type { Completion, CompletionKind } from './completion'

export function completionOf(object: GoObject, qualifier: Qualifier): Completion {
  return { label: object.name, kind: kindOf(object), detail: detailOf(object, qualifier) }
}

function kindOf(object: GoObject): CompletionKind {
  switch (object.kind) {
    case 'Var':
      return object.varKind === 'field' ? 'field' : 'variable'
    case 'Func':
      return object.signature.receiver === null ? 'function' : 'method'
    case 'Builtin':
      return 'function'
    case 'TypeName': {
      const { kind, underlying } = object.type
      if (kind === 'TypeParam') return 'typeParameter'
      return underlying.kind === 'Struct' ? 'struct' : underlying.kind === 'Interface' ? 'interface' : 'type'
    }
    case 'PkgName':
      return 'package'
    case 'Label':
      return 'label'
    case 'Const':
    case 'Nil':
      return 'constant'
  }
}

function detailOf(object: GoObject, qualifier: Qualifier): string {
  if (object.kind === 'PkgName') return JSON.stringify(object.imported.path)
  const { type } = object
  if (object.kind !== 'TypeName') return isValid(type) ? typeString(type, qualifier) : ''
  if (type.kind === 'TypeParam') return typeString(type.constraint, qualifier)
  const { underlying } = type
  if (underlying.kind === 'Struct' || underlying.kind === 'Interface') return underlying.kind.toLowerCase()
  return underlying === type || !isValid(underlying) ? '' : typeString(underlying, qualifier)
}
