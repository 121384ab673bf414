/** Pairs the names of `const` and `var` declarations with their types and values, for packages and functions alike. */

import type { GenDecl, ValueSpec } from '@gotc/syntax'
import type { Var } from '@gotc/types'
import { message } from '../diagnostics/message'
import { placeString, report } from '../diagnostics/report'
import { asOneExpression, hasExpansion } from '../experiments/tuples/expansion'
import type { Checker } from '../state/checker'
import type { ConstantSyntax, VariableSyntax } from '../state/declaration'

/** Calls `visit` for each line of a constant declaration, with the syntax of each of its names. */
export function forEachConstantSpec(
  checker: Checker,
  group: GenDecl,
  visit: (spec: ValueSpec, constants: ConstantSyntax[]) => void,
): void {
  let source: ValueSpec | null = null
  group.specs.forEach((spec, iota) => {
    if (spec.kind !== 'ValueSpec') return
    if (source === null || spec.type !== null || spec.values.length > 0) source = spec
    const { type, values } = source
    const inherited = source !== spec
    if (inherited && spec.names.length < values.length) {
      report(checker, spec, 'WrongAssignCount', `extra init expr at ${placeString(checker, source)}`)
    } else reportCountMismatch(checker, spec, values.length)
    visit(
      spec,
      spec.names.map((_, index) => ({ kind: 'constant', type, value: values.at(index) ?? null, iota, inherited })),
    )
  })
}

/** The syntax of each of `variables`, which `spec` declares. */
export function variableSyntaxes(checker: Checker, spec: ValueSpec, variables: readonly Var[]): VariableSyntax[] {
  const { type, values } = spec
  const isExpanded = hasExpansion(values)
  if (values.length > 1 && !isExpanded) reportCountMismatch(checker, spec, values.length)
  else if (values.length === 0 && type === null) report(checker, spec, 'WrongAssignCount', 'missing type or init expr')
  if (isExpanded || (values.length === 1 && variables.length > 1)) {
    const value = values.length === 1 ? values[0] : asOneExpression(values)
    const shared: VariableSyntax = { kind: 'variable', type, value, group: variables }
    return variables.map(() => shared)
  }
  return variables.map((_, index) => ({ kind: 'variable', type, value: values.at(index) ?? null, group: null }))
}

function reportCountMismatch(checker: Checker, { names, values }: ValueSpec, valueCount: number): void {
  if (names.length < valueCount) {
    report(checker, values[names.length], 'WrongAssignCount', message`extra init expr ${values[names.length]}`)
  } else if (names.length > valueCount) {
    report(checker, names[valueCount], 'WrongAssignCount', `missing init expr for ${names[valueCount].name}`)
  }
}
