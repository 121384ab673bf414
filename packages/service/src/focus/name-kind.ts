import type { GoObject } from '@gotc/types'

/** What a name denotes, as editors tell names apart. Receivers and results count as parameters. */
export type NameKind =
  | 'package'
  | 'type'
  | 'struct'
  | 'interface'
  | 'typeParameter'
  | 'parameter'
  | 'variable'
  | 'constant'
  | 'field'
  | 'function'
  | 'method'
  | 'label'

export function nameKindOf(object: GoObject): NameKind {
  switch (object.kind) {
    case 'Var': {
      const { varKind } = object
      return varKind === 'field' ? 'field' : varKind === 'local' || varKind === 'package' ? 'variable' : 'parameter'
    }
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
