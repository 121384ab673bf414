import { type GoObject, isValid, type Qualifier, typeString } from '@gotc/types'
import { nameKindOf } from '../focus/name-kind'
import type { Completion } from './completion'

export function completionOf(object: GoObject, qualifier: Qualifier): Completion {
  return { label: object.name, kind: nameKindOf(object), detail: detailOf(object, qualifier) }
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
