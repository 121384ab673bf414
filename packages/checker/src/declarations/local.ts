/** Declarations inside functions. They are checked where they stand, and their names are in scope only from there on. */
import { UNKNOWN } from '@gotc/constant'
import { type GenDecl, Token, type TypeSpec, type ValueSpec } from '@gotc/syntax'
import { Const, type GoObject, TypeName } from '@gotc/types'
import type { Checker } from '../state/checker'
import { checkConstantDeclaration } from './constants'
import { declare, newVariable } from './scopes'
import { checkTypeDeclaration } from './types'
import { forEachConstantSpec, variableSyntaxes } from './value-specs'
import { checkVariableDeclaration } from './variables'

export function checkLocalDeclaration(checker: Checker, group: GenDecl): void {
  if (group.tok !== Token.Const) {
    for (const spec of group.specs) {
      if (spec.kind === 'TypeSpec') declareType(checker, spec)
      else if (spec.kind === 'ValueSpec') declareVariables(checker, spec)
    }
    return
  }
  forEachConstantSpec(checker, group, (spec, syntaxes) => {
    const delayed = checker.delayedCount
    const constants = spec.names.map(({ name, pos }, index) => {
      const constant = new Const(name, null, UNKNOWN, checker.pkg, checker.environment.file.source, pos)
      checkConstantDeclaration(checker, constant, syntaxes[index])
      return constant
    })
    declareAfter(checker, spec, constants, delayed)
  })
}

function declareVariables(checker: Checker, spec: ValueSpec): void {
  const delayed = checker.delayedCount
  const variables = spec.names.map((name) => newVariable(checker, name, null, 'local'))
  for (const [index, syntax] of variableSyntaxes(checker, spec, variables).entries()) {
    checkVariableDeclaration(checker, variables[index], syntax)
    if (syntax.group !== null) break
  }
  declareAfter(checker, spec, variables, delayed)
}

/** Function literals among the values are checked first, so that they do not see the new names. */
function declareAfter(checker: Checker, spec: ValueSpec, objects: readonly GoObject[], delayed: number): void {
  checker.runDelayed(delayed)
  objects.forEach((object, index) => {
    declare(checker, checker.environment.scope, spec.names[index], object, spec.end)
  })
}

function declareType(checker: Checker, spec: TypeSpec): void {
  const { name, pos } = spec.name
  const object = new TypeName(name, null, checker.pkg, checker.environment.file.source, pos)
  declare(checker, checker.environment.scope, spec.name, object, pos)
  checker.inProgress.push(object)
  checkTypeDeclaration(checker, object, spec)
  checker.inProgress.pop()
}
