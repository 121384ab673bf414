/**
 * `a + b + …` and `x.f().g()…` lean left: each link holds all the earlier ones, and evaluates them before anything
 * else. So a long chain can be evaluated link by link from its start, without a stack frame for every link.
 */
import type { Expr } from '@gotc/syntax'
import type { Checker } from '../state/checker'
import { isIndexed } from '../syntax-helpers'
import { checkExpression } from './expression'

/** Expressions nested less deeply than this are not examined for chains. */
export const MAX_DIRECT_DEPTH = 32

function previousLink(link: Expr): Expr | null {
  switch (link.kind) {
    case 'CallExpr':
      // A call takes an index apart itself, as that may hold type arguments.
      return isIndexed(link.fun) ? link.fun.x : link.fun
    case 'BinaryExpr':
    case 'SelectorExpr':
    case 'IndexExpr':
    case 'IndexListExpr':
    case 'SliceExpr':
    case 'TypeAssertExpr':
      return link.x
    default:
      return null
  }
}

/** If `syntax` ends a chain, evaluates the links before it, and leaves the result in `checker.evaluatedLink`. */
export function evaluateChainAhead(checker: Checker, syntax: Expr): void {
  const evaluated = checker.evaluatedLink?.expression
  const links: Expr[] = []
  for (let link: Expr | null = syntax; link !== null && link !== evaluated; link = previousLink(link)) links.push(link)
  // What the chain starts with is left to the link that holds it, since it may be the name of a package.
  for (let index = links.length - 2; index > 0; index--) {
    checker.evaluatedLink = checkExpression(checker, links[index], 'allow')
  }
}
