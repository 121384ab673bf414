/**
 * Gives package-level objects their types, each on first need.
 *
 * An object has a `resolver` until its declaration is done, and is in `checker.inProgress` while that is under way.
 * Types and functions get their type before their parts are checked, so that they can refer to themselves.
 */
import { NO_POS } from '@gotc/syntax'
import { basicTypes, type GoObject } from '@gotc/types'
import { trace } from '../../diagnostics/trace'
import { type Checker, Environment } from '../../state/checker'
import type { Declaration } from '../../state/declaration'
import { checkConstantDeclaration } from '../constants'
import { isCycleAllowed } from '../cycles/cycles'
import { checkFunctionDeclaration } from '../functions'
import { attachMethods } from '../methods'
import { checkTypeDeclaration } from '../types'
import { checkVariableDeclaration } from '../variables'
import { shortenChain } from './long-chains'

/** Defined types go first, then aliases, then the rest: a type that is complete early is in fewer false cycles. */
export function resolvePackageDeclarations(checker: Checker): void {
  const rank = ({ syntax }: Declaration): number => (syntax.kind !== 'TypeSpec' ? 2 : syntax.assign === NO_POS ? 0 : 1)
  for (const pass of [0, 1, 2]) {
    for (const declaration of checker.declarations.values()) {
      if (rank(declaration) !== pass) continue
      checker.options.signal?.throwIfAborted()
      resolveObject(checker, declaration.object)
    }
  }
}

/** Checks the declaration of `object` unless that has been done. If it is under way, checks the cycle that this closes. */
export function resolveObject(checker: Checker, object: GoObject): void {
  if (checker.inProgress.includes(object)) {
    const isAllowed = isCycleAllowed(checker, object)
    if ((!isAllowed && object.kind !== 'Func') || object.knownType === null) object.type = basicTypes.invalid
    return
  }
  const declaration = object.resolver === null ? undefined : checker.declarations.get(object)
  if (declaration === undefined) return
  // One of `var a, b = f()` gives the other its type, and a type in a direct cycle is invalid from the start.
  if (object.knownType !== null && object.kind !== 'TypeName') object.resolver = null
  else if (!shortenChain(checker, declaration)) checkDeclaration(checker, declaration)
}

export function checkDeclaration(checker: Checker, declaration: Declaration): void {
  const { object, syntax, file } = declaration
  const outer = checker.environment
  // What a type or a signature mentions has no bearing on the order of initialisation.
  const isValue = syntax.kind === 'constant' || syntax.kind === 'variable'
  checker.environment = new Environment(file, file.scope, isValue ? declaration : null)
  if (checker.options.onTrace) trace(checker, object, `declaration of ${object.name}`)
  checker.inProgress.push(object)
  if (object.kind === 'Const' && syntax.kind === 'constant') checkConstantDeclaration(checker, object, syntax)
  else if (object.kind === 'Var' && syntax.kind === 'variable') checkVariableDeclaration(checker, object, syntax)
  else if (object.kind === 'Func' && syntax.kind === 'FuncDecl')
    checkFunctionDeclaration(checker, object, syntax, declaration)
  else if (object.kind === 'TypeName' && syntax.kind === 'TypeSpec') {
    checkTypeDeclaration(checker, object, syntax)
    attachMethods(checker, object, declaration.methods)
  }
  checker.inProgress.pop()
  object.resolver = null
  checker.environment = outer
}

/** Notes that the current package-level declaration mentions `object`, which may decide the order of initialisation. */
export function addDependency(checker: Checker, object: GoObject): void {
  const { declaration } = checker.environment
  if (declaration === null || object.package !== checker.pkg) return
  const dependency = checker.declarations.get(object)
  if (dependency !== undefined) declaration.dependOn(dependency)
}
