// The runtime can print a value that fits in a few words, but no array and no struct.
import { type File, type Node, unparen } from '@gotc/syntax'
import { relativeTo, typeString } from '@gotc/types'
import { lastAtOrBefore } from '../directives/find'
import { builtinCalledBy, childrenOf, compiledNodes } from '../support/compiled-code'
import { spotOf } from '../support/refusal'
import type { Facts, Subject } from '../support/subject'
import type { Unit } from '../support/units'

const PRINTS = new Set(['print', 'println'])

export function judgePrints(
  subject: Subject,
  { info, package: pkg }: Facts,
  { file, declaration, substitution }: Unit,
): void {
  for (const node of compiledNodes(declaration, info)) {
    const name = builtinCalledBy(node, info) ?? ''
    if (node.kind !== 'CallExpr' || !PRINTS.has(name)) continue
    const refused = node.args
      .flatMap((argument) => info.typeOf(argument) ?? [])
      .flatMap((type) => (type.kind === 'Tuple' ? type.variables.map((variable) => variable.type) : type))
      .map((type) => substitution?.apply(type) ?? type)
      .find(({ underlying }) => underlying.kind === 'Array' || underlying.kind === 'Struct')
    if (!refused) continue
    const message = `illegal types for operand: ${name} cannot take ${typeString(refused, relativeTo(pkg))}`
    subject.refuse(spotOf(file, { pos: node.lparen, end: node.end }), 'InvalidPrintOperand', message)
  }
}

/** Whether a file seems to print anything but literals. Only the declarations whose text suggests it are walked. */
export function mayPrintValues({ text, decls }: File): boolean {
  const suspects = new Set<Node | undefined>()
  for (const { index } of text.matchAll(/print(?:ln)?[\s)]*\(/g))
    if (!/[\w.]/.test(text[index - 1])) suspects.add(lastAtOrBefore(decls, index))
  const nodes = [...suspects].filter((node) => node !== undefined)
  for (const node of nodes) {
    if (node.kind === 'CallExpr' && node.args.some(({ kind }) => kind !== 'BasicLit')) {
      const callee = unparen(node.fun)
      if (callee.kind === 'Ident' && PRINTS.has(callee.name)) return true
    }
    for (const child of childrenOf(node)) nodes.push(child)
  }
  return false
}
