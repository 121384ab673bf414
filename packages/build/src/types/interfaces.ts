// `type I interface{ m() interface{ I } }`: the inner interface has the method m, whose result is that very interface.
// With no name to stop at, the compiler could never write it out.
import type { Node } from '@gotc/syntax'
import type { Interface, Type } from '@gotc/types'
import { componentTypes } from '@gotc/types/internal'
import { childrenOf } from '../support/compiled-code'
import { spotOf } from '../support/refusal'
import type { Facts, Subject } from '../support/subject'

const MESSAGE = 'invalid recursive type: anonymous interface refers to itself (see https://go.dev/issue/56103)'

/** Generic interfaces can lead to ever more instances. */
const MAX_TYPES = 10_000

/** Each cycle is reported once, at the first interface that leads to it, even in code that is never compiled. */
export function judgeInterfaces(subject: Subject, { files, info }: Facts): void {
  const reported = new Set<Interface>()
  for (const file of files) {
    const stack: Node[] = [file]
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      for (const child of childrenOf(node).reverse()) stack.push(child)
      const type = node.kind === 'InterfaceType' ? info.typeOf(node) : undefined
      if (node.kind !== 'InterfaceType' || type?.kind !== 'Interface') continue
      const cyclic = [...interfacesBelow(type)].filter((it) => !reported.has(it) && refersToItself(it))
      if (cyclic.length === 0) continue
      for (const it of cyclic) reported.add(it)
      subject.refuse(spotOf(file, { pos: node.pos, end: node.pos + 'interface'.length }), 'RecursiveInterface', MESSAGE)
    }
  }
}

/** Only embedding brings in methods without naming a type, so every cycle has an interface that embeds. */
export function refersToItself(type: Interface): boolean {
  return type.embeddeds.length > 0 && interfacesBelow(type).has(type)
}

/** The anonymous interfaces in the signatures of all its methods, those in theirs, and so on. */
function interfacesBelow(root: Interface): Set<Interface> {
  const found = new Set<Interface>()
  const parts = new Set(signaturesOf(root))
  for (const part of parts) {
    if (parts.size > MAX_TYPES) break
    if (part.kind === 'Interface') found.add(part)
    if (part.kind !== 'Named')
      for (const next of part.kind === 'Interface' ? signaturesOf(part) : componentTypes(part)) parts.add(next)
  }
  return found
}

function signaturesOf(root: Interface): Type[] {
  const all = new Set([root])
  for (const { embeddeds } of all)
    for (const { underlying } of embeddeds)
      if (underlying.kind === 'Interface' && all.size < MAX_TYPES) all.add(underlying)
  return [...all].flatMap(({ explicitMethods }) => explicitMethods.map(({ type }) => type))
}
