import type { Pass } from '@gotc/analysis'
import type { Expr, File, Ident } from '@gotc/syntax'

/** How a variable is declared with a value of its own, by `var` or `:=`. */
export interface Definition {
  readonly value: Expr
  /** Whether the declaration has no other variable. */
  readonly isAlone: boolean
  readonly file: File
}

/** The definition of the variable that `use` names. Later assignments are not considered. */
export function definitionOf(pass: Pass, use: Ident): Definition | undefined {
  const variable = pass.info.uses.get(use)
  const file = variable?.kind === 'Var' ? pass.files.find((it) => it === variable.file) : undefined
  const name = variable && file && pass.inspector.findByPosition(file, variable.pos, variable.pos + use.name.length)
  const parent = name?.parent?.node
  if (parent?.kind !== 'AssignStmt' && parent?.kind !== 'ValueSpec') return undefined
  const [names, values] = parent.kind === 'AssignStmt' ? [parent.lhs, parent.rhs] : [parent.names, parent.values]
  if (names.length !== values.length) return undefined
  const value = values[names.findIndex(({ pos }) => pos === variable?.pos)]
  return value && file && { value, isAlone: names.length === 1, file }
}

/** The first value of a variable that is declared in the same file, which is as far as most of go vet looks. */
export function initialValueOf(pass: Pass, expression: Expr): Expr | undefined {
  const definition = expression.kind === 'Ident' ? definitionOf(pass, expression) : undefined
  return definition && definition.file === pass.fileOf(expression) ? definition.value : undefined
}
