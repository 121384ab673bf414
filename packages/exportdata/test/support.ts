import { exactString } from '@gotc/constant'
import { decodePackage, encodePackage } from '@gotc/exportdata'
import { Alias, Named, TypeName, Var } from '@gotc/types'

export function importerOf(...packages) {
  return { import: (path) => packages.find((pkg) => pkg.path === path) ?? { reason: 'not found' } }
}

export function roundTrip(pkg, ...dependencies) {
  return decodePackage(encodePackage(pkg), { importer: importerOf(...dependencies) })
}

/** A file in which an offset is its own line, moved down by `shift`. */
export function fileNamed(file, shift = 0) {
  return { position: (pos) => ({ file, line: pos + shift, column: 1 + (pos % 200) }) }
}

export function declareNamed(pkg, name, rhs, ...place) {
  const type = new Named(new TypeName(name, null, pkg, ...place), rhs)
  pkg.scope.insert(type.object)
  return type
}

export function declareAlias(pkg, name, rhs, typeParams = [], ...place) {
  const type = new Alias(new TypeName(name, null, pkg, ...place), rhs, typeParams)
  pkg.scope.insert(type.object)
  return type
}

export function declareVar(pkg, name, type, ...place) {
  pkg.scope.insert(new Var(name, type, 'package', pkg, ...place))
}

const place = ({ position }) => (position ? ` @${position.file}:${position.line}:${position.column}` : '')

/** Every declaration and member of a package as text, which forces all of it to be decoded. */
export function describe(pkg) {
  const lines = [`${pkg} ${pkg.goVersion} imports ${pkg.imports.map(({ path }) => path)}`]
  for (const object of pkg.scope) {
    const { type } = object
    lines.push(`${object}${object.kind === 'Const' ? ` = ${exactString(object.value)}` : ''}${place(object)}`)
    const { fields = [], explicitMethods = [], params = [], results = [] } = type.underlying
    const methods = type.kind === 'Named' ? type.methods : []
    for (const member of [...fields, ...explicitMethods, ...params, ...results, ...methods]) {
      lines.push(`  ${member} of ${member.package?.path}${place(member)}`)
    }
  }
  return lines
}
