import type { Refusal } from '@gotc/loader'
import { type Linknames, targetOf } from '../directives/linkname'
import { refusalAt, spotOf } from '../support/refusal'
import type { Subject } from '../support/subject'

export function missingMain({ node, files, pkg }: Subject): Refusal | undefined {
  const first = files.at(0)
  if (!first || node.name !== 'main' || pkg.scope.lookup('main')) return undefined
  return refusalAt(spotOf(first, first.name), 'MissingMain', 'function main is undeclared in the main package')
}

export function providesMain(linknames: Linknames): boolean {
  return [...linknames.values()].some((directive) => targetOf(directive) === 'main.main')
}
