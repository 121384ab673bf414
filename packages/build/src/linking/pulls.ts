import type { Refusal } from '@gotc/loader'
import { type Node, unparen } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'
import { spotOfDirective } from '../directives/find'
import { type Linknames, targetOf } from '../directives/linkname'
import { compiledNodes } from '../support/compiled-code'
import { refusalAt } from '../support/refusal'
import type { Facts, Subject } from '../support/subject'
import { compiledUnits } from '../support/units'
import { StandardSymbols } from './standard-symbols'

/** A reference to a closed symbol. It is refused in a program that has the standard package `path`. */
export interface PullClaim {
  readonly path: string
  readonly refusal: Refusal
}

/** The linker checks each reference in an object file, whether or not the program can reach it. */
export function closedPulls(subject: Subject, linknames: Linknames): PullClaim[] {
  if (subject.node.standard || !subject.isWellTyped) return []
  const symbols = new StandardSymbols(subject.build)
  let referenced: ReadonlySet<GoObject | undefined> | undefined
  return [...linknames].flatMap(([name, directive]) => {
    const target = targetOf(directive)
    const closed = target === undefined ? undefined : symbols.closed(target)
    const facts = closed && subject.facts()
    const object = facts?.package.scope.lookup(name)
    if (!closed || !facts || !object) return []
    if (closed.size === undefined) {
      referenced ??= referencedObjects(facts)
      if (!isOnlyDeclared(subject, name) || !referenced.has(object)) return []
    } else {
      // A variable that is larger, or has a value, replaces the other one.
      const hasValue = facts.info.initOrder.some(({ lhs }) => lhs.some((variable) => variable === object))
      if (object.kind !== 'Var' || hasValue || subject.sizes.sizeof(object.type) > closed.size) return []
    }
    return {
      path: closed.path,
      refusal: refusalAt(spotOfDirective(directive), 'ClosedLinkname', `invalid reference to ${target}`),
    }
  })
}

function isOnlyDeclared({ files }: Subject, name: string): boolean {
  return files.some(({ decls }) =>
    decls.some((decl) => decl.kind === 'FuncDecl' && !decl.recv && !decl.body && decl.name.name === name),
  )
}

/** What compiled code calls, and what package-level variables start with. Other mentions may leave no trace. */
function referencedObjects(facts: Facts): Set<GoObject | undefined> {
  const mentions: Node[] = []
  for (const { declaration } of compiledUnits(facts)) {
    if (declaration.kind === 'ValueSpec')
      mentions.push(...declaration.values.filter((_, index) => declaration.names.at(index)?.name !== '_'))
    for (const node of compiledNodes(declaration, facts.info))
      if (node.kind === 'CallExpr') mentions.push(unparen(node.fun))
  }
  return new Set(mentions.map((node) => facts.info.objectOf(node)))
}
