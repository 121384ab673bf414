import { quote, unquote } from '@gotc/constant'
import type { ImportSpec } from '@gotc/syntax'
import { type ImportFailure, isExported, Package, PkgName, unsafePackage } from '@gotc/types'
import { cPackage } from '@gotc/types/internal'
import { otherDeclaration, report } from '../../diagnostics/report'
import { recordDefinition, recordImplicit } from '../../record'
import type { Checker } from '../../state/checker'
import { guessPackageName } from '../../unknown/absent-imports'
import { declare } from '../scopes'

/** What the spec lets an implementation exclude from import paths: all but graphic characters, and some punctuation. */
const ILLEGAL_IN_PATH = /[^\p{L}\p{M}\p{N}\p{P}\p{S}]|[!"#$%&'()*,:;<=>?[\\\]^`{|}\uFFFD]/u

export function declareImport(checker: Checker, spec: ImportSpec): void {
  const path = readPath(checker, spec)
  if (path === null) return
  const imported = checker.importedByPath.get(path) ?? importPackage(checker, spec, path)
  const name = spec.name?.name ?? imported.name
  if (spec.name !== null && path === 'C') {
    report(checker, spec.name, 'ImportCRenamed', 'cannot rename import "C"')
    return
  }
  const isNameless = imported.absent && spec.name === null
  if (name === 'init' && !isNameless) {
    report(checker, spec, 'InvalidInitDecl', 'cannot import package as init - init must be a func')
    return
  }

  const { pkg } = checker
  const { file } = checker.environment
  if (!pkg.imports.includes(imported)) pkg.imports = [...pkg.imports, imported]
  const object = new PkgName(name, imported, pkg, file.source, spec.pos)
  if (spec.name === null) recordImplicit(checker, spec, object)
  else recordDefinition(checker, spec.name, object)
  file.imports.push(object)
  if (imported.fake) checker.usedImports.add(object)
  if (name === '.') importIntoFileScope(checker, spec, object)
  else if (imported === cPackage) file.cgoImport = object
  else if (isNameless) file.namelessImports.push(object)
  else declare(checker, file.scope, null, object)
}

function readPath(checker: Checker, spec: ImportSpec): string | null {
  // The parser has reported a path that is missing or is no string.
  const path = unquote(spec.path.value)
  if (path === null) return null
  const illegal = ILLEGAL_IN_PATH.exec(path)?.[0]
  if (path !== '' && illegal === undefined) return path
  const problem = illegal === undefined ? 'empty string' : `invalid character ${describeCharacter(illegal)}`
  report(checker, spec.path, 'BadImportPath', `invalid import path (${problem})`)
  return null
}

function describeCharacter(character: string): string {
  const shown = /\p{Cs}/u.test(character) ? '\uFFFD' : character
  const code = `U+${shown.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
  return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(shown) ? `${code} '${shown}'` : code
}

/** A package that cannot be had is reported once, and a fake takes its place so that its uses cause no more errors. */
function importPackage(checker: Checker, spec: ImportSpec, path: string): Package {
  const found = findPackage(checker, path)
  if ('reason' in found) report(checker, spec.path, 'BrokenImport', `could not import ${path} (${found.reason})`)
  const imported = 'reason' in found ? fakePackage(path, found.absent ?? false) : found
  checker.importedByPath.set(path, imported)
  return imported
}

function findPackage({ options }: Checker, path: string): Package | ImportFailure {
  if (path === 'unsafe') return unsafePackage
  if (path === 'C' && options.cgo) return cPackage
  if (path === 'C' && options.fakeImportC) return fakePackage(path, false)
  const found = options.importer?.import(path) ?? { reason: 'no importer was given' }
  const isNameless = !('reason' in found) && (found.name === '' || found.name === '_')
  return isNameless ? { reason: `invalid package name: ${quote(found.name)}` } : found
}

function fakePackage(path: string, isAbsent: boolean): Package {
  const fake = new Package(path, isAbsent ? guessPackageName(path) : path.replace(/\/$/, '').replace(/^.*\//, ''))
  fake.fake = true
  fake.absent = isAbsent
  return fake
}

function importIntoFileScope(checker: Checker, spec: ImportSpec, dotImport: PkgName): void {
  const { file } = checker.environment
  const { scope } = dotImport.imported
  for (const name of scope.names) {
    const object = isExported(name) ? scope.lookup(name) : undefined
    if (object === undefined) continue
    const other = file.scope.insert(object)
    if (other === undefined) file.dotImported.set(object, dotImport)
    else
      report(checker, spec.name ?? spec, 'DuplicateDecl', `${name} redeclared in this block`, otherDeclaration(other))
  }
}

/** No name may be declared both in a file's block and in the package's. */
export function reportImportConflicts(checker: Checker): void {
  for (const file of checker.files) {
    for (const imported of file.scope) {
      const declared = checker.pkg.scope.lookup(imported.name)
      if (declared === undefined) continue
      const how = imported.kind === 'PkgName' ? `import of ${imported.imported}` : `dot-import of ${imported.package}`
      report(
        checker,
        declared,
        'DuplicateDecl',
        `${declared.name} already declared through ${how}`,
        otherDeclaration(imported),
      )
    }
  }
}

export function reportUnusedImports(checker: Checker): void {
  for (const file of checker.files) {
    for (const object of file.imports) {
      const { name, imported } = object
      if (name === '_' || checker.usedImports.has(object)) continue
      const isRenamed = name !== '.' && name !== imported.path.slice(imported.path.lastIndexOf('/') + 1)
      const spec = file.syntax.imports.find(({ pos }) => pos === object.pos)
      const where = { file, pos: object.pos, end: spec?.end ?? object.pos }
      report(
        checker,
        where,
        'UnusedImport',
        `${quote(imported.path)} imported${isRenamed ? ` as ${name}` : ''} and not used`,
      )
    }
  }
}
