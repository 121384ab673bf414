import type { Ident, Node } from '@gotc/syntax'
import { type GoObject, Scope, type ScopeKind, type Type, Var, type VarKind } from '@gotc/types'
import { otherDeclaration, report } from '../diagnostics/report'
import { recordDefinition } from '../record'
import type { Checker } from '../state/checker'

/** Enters a new scope for `node`, and returns the one that `closeScope` goes back to. */
export function openScope(checker: Checker, node: Node, kind: ScopeKind = 'block'): Scope {
  const { environment, info } = checker
  const outer = environment.scope
  environment.scope = new Scope(outer, kind, environment.file.source, node.pos, node.end)
  if (info !== null) {
    outer.addChild(environment.scope)
    info.scopes.set(node, environment.scope)
  }
  return outer
}

export function closeScope(checker: Checker, outer: Scope): void {
  checker.environment.scope = outer
}

/**
 * Binds `object` in `scope`, unless it is blank or its name is taken.
 * @param name The identifier that declares it, if that is still to be recorded.
 * @param scopePos Where a local object comes into scope.
 */
export function declare(checker: Checker, scope: Scope, name: Ident | null, object: GoObject, scopePos = -1): void {
  const isBlank = object.name === '_'
  const other = isBlank ? undefined : scope.insert(object)
  if (other !== undefined) {
    report(checker, object, 'DuplicateDecl', `${object.name} redeclared in this block`, otherDeclaration(other))
    return
  }
  if (name !== null) recordDefinition(checker, name, object)
  if (isBlank) return
  object.scopePos = scopePos
  if (object.kind === 'Var' && object.varKind === 'local') checker.environment.function?.locals.push(object)
}

/** A variable of the current package that `name` declares. */
export function newVariable(checker: Checker, name: Ident, type: Type | null, kind: VarKind): Var {
  return new Var(name.name, type, kind, checker.pkg, checker.environment.file.source, name.pos)
}
