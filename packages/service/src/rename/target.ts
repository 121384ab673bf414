import { type GoObject, unsafePackage } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'
import type { Subject } from '../focus/subject'

import { embeddedTypeName } from '../indexes/reference-index'

/** Why a name stays as it is, in words for the user. */
export interface Refusal {
  readonly refusal: string
}

/** What a rename at the subject would rename. An embedded field can be renamed only with its type. */
export function targetOf({ unit, nodes, denoted }: Subject): GoObject | Refusal {
  if (nodes[0] === unit.file.name) return { refusal: 'renaming a package is not supported' }
  if (!denoted) return { refusal: 'there is no declared name here' }
  const object = embeddedTypeName(denoted) ?? denoted
  const { name, package: pkg } = object
  if (pkg === null) return { refusal: `${name} is predeclared` }
  if (name === '_' || name === '.') return { refusal: `${name} is not a name` }
  if (object.kind === 'Var' && object.embedded) return { refusal: `${name} embeds a predeclared type` }
  if (pkg === unsafePackage || pkg.fake) return { refusal: `${pkg.name}.${name} is not declared in Go` }
  const broken = unit.files.find(({ errors }) => errors.length > 0)
  return broken ? { refusal: `${broken.fileName} has syntax errors, which may hide uses of ${name}` } : object
}

/** Whether it is called because of its name. */
export function isEntryPoint(object: GoObject): boolean {
  if (object.kind !== 'Func' || object.signature.receiver) return false
  return object.name === 'init' || (object.name === 'main' && object.package?.name === 'main' && isPackageLevel(object))
}
