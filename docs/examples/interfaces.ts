import { readFileSync } from 'node:fs'
import { check } from '@gotc/checker'
import { Inspector } from '@gotc/inspector'
import { stdlibImporter } from '@gotc/stdlib'
import { type CommentGroup, parseFile } from '@gotc/syntax'
import { BasicInfo, BasicKind, type GoObject, isBasic, isBasicKind, type Struct, type Type, unalias } from '@gotc/types'
import { methodSet } from '@gotc/typesets'

const files = process.argv.slice(2).map((path) => parseFile(path, readFileSync(path)))
const { package: pkg, info, diagnostics } = check('models', files, { importer: stdlibImporter() })
const [error] = [...files.flatMap((file) => file.errors), ...diagnostics]
if (error) throw new Error(error.message)

// Comments belong to the syntax, and `info` links the syntax to the objects.
const docs = new Map<GoObject | undefined, CommentGroup | null>()
for (const node of new Inspector(files).preorder('GenDecl', 'Field')) {
  if (node.kind === 'Field') for (const name of node.names) docs.set(info.objectOf(name), node.doc ?? node.comment)
  else
    for (const spec of node.specs)
      if (spec.kind === 'TypeSpec') docs.set(info.objectOf(spec.name), spec.doc ?? node.doc)
}

function docOf(object: GoObject, indent = ''): string {
  const lines = docs.get(object)?.list.map(({ text }) => text.replace(/^\/[/*]|\*\//g, '').trim())
  return lines ? `${indent}/** ${lines.join(' ')} */\n` : ''
}

function reference(written: Type): string {
  const type = unalias(written)
  if (type.kind === 'TypeParam') return type.object.name
  if (type.kind !== 'Named' || type.object.package !== pkg) return definition(type)
  return type.object.name + bracketed(type.typeArguments)
}

function bracketed(types: readonly Type[]): string {
  return types.length > 0 ? `<${types.map(reference).join(', ')}>` : ''
}

function definition(type: Type): string {
  const { underlying } = type
  if (underlying.kind === 'Pointer') return `${reference(underlying.element)} | null`
  const methods = methodSet(type)
  if (methods.lookup('MarshalText') || isBasic(type, BasicInfo.String)) return 'string'
  if (methods.lookup('MarshalJSON')) return 'unknown'
  if (isBasic(type, BasicInfo.Numeric)) return 'number'
  if (isBasic(type, BasicInfo.Boolean)) return 'boolean'
  if (underlying.kind === 'Slice' && isBasicKind(underlying.element, BasicKind.Uint8)) return 'string'
  if (underlying.kind === 'Slice' || underlying.kind === 'Array') return `Array<${reference(underlying.element)}>`
  if (underlying.kind === 'Map') return `{ [key: string]: ${reference(underlying.element)} }`
  return 'unknown'
}

function interfaceBody(struct: Struct): string {
  const bases: string[] = []
  let members = ''
  for (const [index, field] of struct.fields.entries()) {
    const tag = /(?:^| )json:"([^"]*)"/.exec(struct.tag(index))?.[1] ?? ''
    if (tag === '-') continue
    const [name, ...options] = tag.split(',')
    const base = field.type.kind === 'Pointer' ? field.type.element : field.type
    if (field.embedded && name === '' && base.underlying.kind === 'Struct') bases.push(reference(base))
    else if (field.exported) {
      const key = (name || field.name).replace(/^(\d.*|.*\W.*)$/, "'$1'")
      const optional = options.includes('omitempty') || options.includes('omitzero') ? '?' : ''
      const type = options.includes('string') ? 'string' : reference(field.type)
      members += `${docOf(field, '  ')}  ${key}${optional}: ${type}\n`
    }
  }
  return `${bases.length > 0 ? `extends ${bases.join(', ')} ` : ''}{\n${members}}`
}

for (const object of pkg.scope) {
  if (object.kind !== 'TypeName' || object.type.kind !== 'Named') continue
  const { underlying, typeParams } = object.type
  const head = object.name + bracketed(typeParams)
  const declaration =
    underlying.kind === 'Struct'
      ? `interface ${head} ${interfaceBody(underlying)}`
      : `type ${head} = ${definition(object.type)}`
  console.log(`${docOf(object)}export ${declaration}`)
}
