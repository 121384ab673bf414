/** The first pass: makes an object for every package-level name, so that declarations may come in any order. */
import { UNKNOWN } from '@gotc/constant'
import { type FuncDecl, type GenDecl, type Ident, NO_POS, Token, unparen } from '@gotc/syntax'
import { Const, Func, type GoObject, TypeName } from '@gotc/types'
import { report } from '../../diagnostics/report'
import { recordDefinition } from '../../record'
import { type Checker, Environment } from '../../state/checker'
import { Declaration, type DeclarationSyntax } from '../../state/declaration'
import { hasFields } from '../../syntax-helpers'
import { unpackReceiver } from '../../type-expressions/receiver'
import { requireVersion } from '../../versions'
import { declare, newVariable } from '../scopes'
import { forEachConstantSpec, variableSyntaxes } from '../value-specs'
import { declareImport, reportImportConflicts } from './imports'
import { resolveObject } from './resolve'

interface Method {
  readonly object: Func
  readonly receiverName: string
  readonly starred: boolean
}

export function collectDeclarations(checker: Checker): void {
  const methods: Method[] = []
  for (const file of checker.files) {
    checker.environment = new Environment(file, file.scope, null)
    for (const declaration of file.syntax.decls) {
      if (declaration.kind === 'GenDecl') collectGroup(checker, declaration)
      else if (declaration.kind === 'FuncDecl') collectFunction(checker, declaration, methods)
    }
  }
  reportImportConflicts(checker)
  for (const method of methods) attachToReceiver(checker, method)

  const resolver = (object: GoObject): void => resolveObject(checker, object)
  for (const object of checker.declarations.keys()) object.resolver = resolver
}

function collectGroup(checker: Checker, group: GenDecl): void {
  const { pkg } = checker
  const { source } = checker.environment.file
  if (group.tok === Token.Const) {
    forEachConstantSpec(checker, group, ({ names }, constants) => {
      names.forEach((name, index) => {
        declareInPackage(checker, name, new Const(name.name, null, UNKNOWN, pkg, source, name.pos), constants[index])
      })
    })
    return
  }
  for (const spec of group.specs) {
    if (spec.kind === 'ImportSpec') declareImport(checker, spec)
    else if (spec.kind === 'TypeSpec')
      declareInPackage(checker, spec.name, new TypeName(spec.name.name, null, pkg, source, spec.name.pos), spec)
    else {
      const variables = spec.names.map((name) => newVariable(checker, name, null, 'package'))
      variableSyntaxes(checker, spec, variables).forEach((syntax, index) => {
        declareInPackage(checker, spec.names[index], variables[index], syntax)
      })
    }
  }
}

/** `init`, and `main` in package main, are reserved for functions of a fixed form. */
function reservedFunctionCode(checker: Checker, name: string): 'InvalidInitDecl' | 'InvalidMainDecl' | null {
  if (name === 'init') return 'InvalidInitDecl'
  return name === 'main' && checker.pkg.name === 'main' ? 'InvalidMainDecl' : null
}

function declareInPackage(checker: Checker, name: Ident, object: GoObject, syntax: DeclarationSyntax): void {
  const code = reservedFunctionCode(checker, name.name)
  if (code !== null) {
    report(checker, name, code, `cannot declare ${name.name} - must be func`)
    return
  }
  declare(checker, checker.pkg.scope, name, object)
  register(checker, object, syntax)
}

function register({ declarations, environment }: Checker, object: GoObject, syntax: DeclarationSyntax): void {
  declarations.set(object, new Declaration(object, syntax, environment.file, declarations.size))
}

function collectFunction(checker: Checker, syntax: FuncDecl, methods: Method[]): void {
  const { name, recv, type } = syntax
  const object = new Func(name.name, null, checker.pkg, checker.environment.file.source, name.pos)
  register(checker, object, syntax)
  if (hasFields(recv)) {
    const { base, starred } = unpackReceiver(recv.list[0].type)
    if (base.kind === 'Ident' && name.name !== '_') methods.push({ object, receiverName: base.name, starred })
    recordDefinition(checker, name, object)
    if (hasFields(type.typeParams)) requireVersion(checker, type.typeParams.list[0], 27, 'generic method')
    return
  }

  if (recv !== null) report(checker, recv, 'BadRecv', 'method has no receiver')
  const code = reservedFunctionCode(checker, name.name)
  if (hasFields(type.typeParams)) {
    if (code === null) requireVersion(checker, type.typeParams.list[0], 18, 'type parameter')
    else report(checker, type.typeParams.list[0], code, `func ${name.name} must have no type parameters`)
  }
  if (code !== null && (hasFields(type.params) || type.results !== null)) {
    report(checker, name, code, `func ${name.name} must have no arguments and no return values`)
  }
  if (name.name !== 'init') {
    declare(checker, checker.pkg.scope, name, object)
    return
  }
  // There may be many, and none can be referred to, so they stay out of the scope.
  object.parent = checker.pkg.scope
  recordDefinition(checker, name, object)
  if (syntax.body === null) report(checker, name, 'MissingInitBody', 'func init must have a body')
}

/** Follows aliases, by their syntax alone, to the type that a method is declared on. A bad receiver is reported with its signature. */
function attachToReceiver(checker: Checker, { object, receiverName, starred }: Method): void {
  let name = receiverName
  let isPointer = starred
  for (let steps = 0; steps < checker.declarations.size; steps++) {
    const named = checker.pkg.scope.lookup(name)
    const declaration = named && checker.declarations.get(named)
    if (declaration?.syntax.kind !== 'TypeSpec') return
    if (declaration.syntax.assign === NO_POS) {
      object.declaredOnPointer = isPointer
      declaration.methods ??= []
      declaration.methods.push(object)
      return
    }
    if (declaration.syntax.typeParams !== null) return
    let aliased = unparen(declaration.syntax.type)
    if (aliased.kind === 'StarExpr' && !isPointer) {
      isPointer = true
      aliased = unparen(aliased.x)
    }
    if (aliased.kind !== 'Ident') return
    name = aliased.name
  }
}
