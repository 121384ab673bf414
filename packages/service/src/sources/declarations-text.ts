// A package of the embedded library, written out as Go, for a machine that does not have its sources.
import { exactString } from '@gotc/constant'
import { format } from '@gotc/format'
import {
  BasicInfo,
  type Const,
  type GoObject,
  isBasic,
  isValid,
  type Package,
  type Qualifier,
  typeString,
} from '@gotc/types'
import { declarationText } from './object-text'

const NOTICE = '// Code generated from the API of the standard library. DO NOT EDIT.'
const KINDS: readonly GoObject['kind'][] = ['Const', 'Var', 'Func', 'TypeName']

export function declarationsText(pkg: Package): string {
  const imports = new Map<string, string>()
  const qualifier: Qualifier = (other) => (other === pkg ? '' : importName(other, imports))
  // Unexported types may be reached through exported names.
  const objects = [...pkg.scope].filter(
    ({ kind, exported, type }) => (exported || kind === 'TypeName') && isValid(type),
  )
  const declarations = KINDS.flatMap((kind) => objects.filter((object) => object.kind === kind))
    .flatMap(withMethods)
    .map((object) => (object.kind === 'Const' ? constantText(object, qualifier) : declarationText(object, qualifier)))
  const specs = [...imports].map(([path, name]) => `${`/${path}`.endsWith(`/${name}`) ? '' : name} "${path}"`)
  const head = [NOTICE, `package ${pkg.name}`, ...(specs.length > 0 ? [`import (\n${specs.join('\n')}\n)`] : [])]
  return format(`${[...head, ...declarations].join('\n\n')}\n`).text
}

function withMethods(object: GoObject): GoObject[] {
  const { type } = object
  const isDefinition = type.kind === 'Named' && type.object === object
  return [object, ...(isDefinition ? type.methods.filter(({ exported }) => exported) : [])]
}

function constantText({ name, type, value }: Const, qualifier: Qualifier): string {
  const written = isBasic(type, BasicInfo.Untyped) ? '' : typeString(type, qualifier)
  return `const ${name} ${written} = ${value.kind === 'string' ? exactString(value) : value}`
}

function importName({ path, name }: Package, imports: Map<string, string>): string {
  const known = imports.get(path)
  if (known) return known
  const taken = new Set(imports.values())
  let free = name
  for (let count = 2; taken.has(free); count++) free = `${name}${count}`
  imports.set(path, free)
  return free
}
