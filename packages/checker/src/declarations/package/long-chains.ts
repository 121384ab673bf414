/**
 * Generated code has thousands of declarations that each need the next. Following such a chain on demand would cost
 * stack frames for every link, so past a certain depth the chain is taken from its far end instead.
 */
import { forEachChild, NO_POS, type Node } from '@gotc/syntax'
import { Named } from '@gotc/types'
import type { Checker } from '../../state/checker'
import type { Declaration } from '../../state/declaration'
import { checkDeclaration } from './resolve'

/** How many declarations may be in progress within one another. Hand-written code stays far below. */
const MAX_DEPTH_ON_DEMAND = 64

/** The same for the expressions and types of those declarations, counted together. */
const MAX_NESTING_ON_DEMAND = 100

function isDeep({ inProgress, expressionDepth }: Checker): boolean {
  return inProgress.length >= MAX_DEPTH_ON_DEMAND || expressionDepth >= MAX_NESTING_ON_DEMAND
}

/** Does nothing at an ordinary depth, and returns false. Otherwise sees to `declaration` without going much deeper. */
export function shortenChain(checker: Checker, declaration: Declaration): boolean {
  if (!isDeep(checker)) return false
  if (!postponeDefinedType(checker, declaration)) resolveDependenciesFirst(checker, declaration, true)
  return true
}

/**
 * For an expression that is nested deeply: what its declaration mentions is checked now, with the stack still low, and
 * not from the innermost operand, where the depths of two declarations would add up.
 */
export function resolveMentionsAhead(checker: Checker): void {
  if (checker.expressionDepth < MAX_NESTING_ON_DEMAND) return
  const current = checker.inProgress.at(-1)
  const declaration = current && checker.declarations.get(current)
  if (declaration === undefined || declaration.mentionsResolved) return
  resolveDependenciesFirst(checker, declaration, true)
}

/** A defined type can be mentioned before anything is known about it. Its declaration runs when something is asked. */
function postponeDefinedType(checker: Checker, declaration: Declaration): boolean {
  const { object, syntax } = declaration
  if (
    object.kind !== 'TypeName' ||
    syntax.kind !== 'TypeSpec' ||
    syntax.assign !== NO_POS ||
    syntax.typeParams !== null
  )
    return false
  if (object.knownType === null) {
    new Named(object).deferRightHandSide(() => {
      if (!isWaiting(checker, declaration)) return
      // Only an expression asks this early, as in `[len(T{})]int`, and the types further on may be asked in turn.
      if (isDeep(checker)) resolveDependenciesFirst(checker, declaration, false)
      else checkDeclaration(checker, declaration)
    })
  }
  return true
}

function isWaiting({ inProgress }: Checker, { object }: Declaration): boolean {
  return (
    object.resolver !== null &&
    (object.knownType === null || object.kind === 'TypeName') &&
    !inProgress.includes(object)
  )
}

function resolveDependenciesFirst(checker: Checker, root: Declaration, mayPostpone: boolean): void {
  const scheduled = new Set([root])
  const stack = [{ declaration: root, mentioned: mentionedBy(checker, root) }]
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const next = top.mentioned.pop()
    if (next === undefined) {
      stack.pop()
      top.declaration.mentionsResolved = true
      if (isWaiting(checker, top.declaration)) checkDeclaration(checker, top.declaration)
    } else if (
      !scheduled.has(next) &&
      isWaiting(checker, next) &&
      !(mayPostpone && postponeDefinedType(checker, next))
    ) {
      scheduled.add(next)
      stack.push({ declaration: next, mentioned: mentionedBy(checker, next) })
    }
  }
}

/** The declarations whose names appear in this one outside function bodies, last first. A field of the same name does no harm. */
function mentionedBy(checker: Checker, { syntax }: Declaration): Declaration[] {
  const roots = syntax.kind === 'constant' || syntax.kind === 'variable' ? [syntax.type, syntax.value] : [syntax]
  const pending: Node[] = roots.filter((node) => node !== null)
  const mentioned: Declaration[] = []
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === 'Ident') {
      const object = checker.pkg.scope.lookup(node.name)
      const declaration = object && checker.declarations.get(object)
      if (declaration !== undefined) mentioned.push(declaration)
    } else if (node.kind === 'SelectorExpr') pending.push(node.x)
    else if (node.kind === 'Field') pending.push(node.type)
    else if (node.kind !== 'BlockStmt') forEachChild(node, (child) => void pending.push(child))
  }
  return mentioned
}
