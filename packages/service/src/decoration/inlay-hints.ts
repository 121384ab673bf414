import { inspect } from '@gotc/inspector'
import type { Draft, QuestionOptions, Snapshot } from '@gotc/project'
import {
  type CallExpr,
  type CompositeLit,
  type Expr,
  type Ident,
  NO_POS,
  type Node,
  Token,
  type ValueSpec,
} from '@gotc/syntax'
import { isValid, type Type, typeString } from '@gotc/types'
import { coreType } from '@gotc/typesets'
import { draftOf, qualifierIn } from '../focus/draft'
import type { Location } from '../places'

/** What the code leaves unsaid, to be shown within it. */
export interface InlayHint {
  /**
   * A `parameter` or `field` is named before its value. A `type` follows a new variable, `typeArguments` the name of a
   * generic function, and a `value` the declaration of a constant.
   */
  readonly kind: 'parameter' | 'field' | 'type' | 'typeArguments' | 'value'
  readonly offset: number
  readonly label: string
}

/** A longer label would push the code out of sight. */
const MAX_LABEL = 60

/** The hints within a stretch of a file, in order. */
export async function inlayHints(
  snapshot: Snapshot,
  within: Location,
  options?: QuestionOptions,
): Promise<InlayHint[]> {
  const { file, pos, end } = within
  const draft = await draftOf(snapshot, file, within, options)
  if (draft === undefined) return []
  const hints: InlayHint[] = []
  inspect(draft.file, (node, parent) => {
    if (node.kind !== 'File' && (node.end < pos || node.pos > end)) return false
    for (const hint of hintsOf(draft, node, parent)) if (pos <= hint.offset && hint.offset <= end) hints.push(hint)
    return true
  })
  return hints.sort((a, b) => a.offset - b.offset).map((hint) => ({ ...hint, label: shortened(hint.label) }))
}

function hintsOf(draft: Draft, node: Node, parent: Node | undefined): InlayHint[] {
  switch (node.kind) {
    case 'CallExpr':
      return parameterNames(draft, node)
    case 'CompositeLit':
      return fieldNames(draft, node)
    case 'AssignStmt':
      return variableTypes(draft, node.lhs)
    case 'RangeStmt':
      return variableTypes(draft, [node.key, node.value])
    case 'ValueSpec':
      if (parent?.kind === 'GenDecl' && parent.tok === Token.Const) return constantValues(draft, node)
      return node.type === null ? variableTypes(draft, node.names) : []
    case 'IndexExpr':
    case 'IndexListExpr':
      return laterTypeArguments(draft, node.x, node.kind === 'IndexExpr' ? 1 : node.indices.length, node.rbrack)
    case 'SelectorExpr':
    case 'Ident': {
      const isIndexed = (parent?.kind === 'IndexExpr' || parent?.kind === 'IndexListExpr') && parent.x === node
      return isIndexed || (parent?.kind === 'SelectorExpr' && parent.sel === node) ? [] : typeArguments(draft, node)
    }
    default:
      return []
  }
}

function parameterNames({ info }: Draft, { fun, args, ellipsis }: CallExpr): InlayHint[] {
  const facts = info.types.get(fun)
  const signature = facts && facts.mode !== 'type' && facts.mode !== 'builtin' ? coreType(facts.type) : undefined
  if (signature?.kind !== 'Signature' || args.some((it) => info.typeOf(it)?.kind === 'Tuple')) return []
  return signature.params.slice(0, args.length).flatMap(({ name }, index) => {
    const isRest = signature.variadic && index === signature.params.length - 1 && ellipsis === NO_POS
    return named('parameter', name, args[index], isRest ? '...:' : ':')
  })
}

function fieldNames({ info }: Draft, literal: CompositeLit): InlayHint[] {
  const type = info.typeOf(literal)
  const core = type && coreType(type)
  const struct = core?.kind === 'Pointer' ? coreType(core.element) : core
  if (struct?.kind !== 'Struct' || literal.elts.some(({ kind }) => kind === 'KeyValueExpr')) return []
  return struct.fields
    .slice(0, literal.elts.length)
    .flatMap(({ name }, at) => named('field', name, literal.elts[at], ':'))
}

/** A value that has the name already needs no hint. */
function named(kind: 'parameter' | 'field', name: string, value: Expr, suffix: string): InlayHint[] {
  const isPlain = name === '' || name === '_' || lastName(value)?.name.toLowerCase() === name.toLowerCase()
  return isPlain ? [] : [{ kind, offset: value.pos, label: name + suffix }]
}

function variableTypes(draft: Draft, names: readonly (Expr | null)[]): InlayHint[] {
  return names.flatMap((name): InlayHint[] => {
    const type = name?.kind === 'Ident' && name.name !== '_' ? draft.info.defs.get(name)?.type : undefined
    return name && type && isValid(type) ? [{ kind: 'type', offset: name.end, label: listed(draft, [type]) }] : []
  })
}

function constantValues({ info }: Draft, { names, values, end }: ValueSpec): InlayHint[] {
  const isLiteral = (value: Expr): boolean =>
    value.kind === 'BasicLit' || /^(true|false)$/.test(lastName(value)?.name ?? '')
  if (values.length > 0 && values.every(isLiteral)) return []
  const known = names.flatMap((name) => {
    const constant = info.defs.get(name)
    return constant?.kind === 'Const' && constant.value.kind !== 'unknown' ? String(constant.value) : []
  })
  return known.length === names.length ? [{ kind: 'value', offset: end, label: `= ${known.join(', ')}` }] : []
}

function typeArguments(draft: Draft, generic: Expr): InlayHint[] {
  const types = typeArgumentsOf(draft, generic)
  return types.length > 0 ? [{ kind: 'typeArguments', offset: generic.end, label: `[${listed(draft, types)}]` }] : []
}

/** Those that are inferred after the ones that are written. */
function laterTypeArguments(draft: Draft, generic: Expr, written: number, offset: number): InlayHint[] {
  const types = typeArgumentsOf(draft, generic).slice(written)
  return types.length > 0 ? [{ kind: 'typeArguments', offset, label: `, ${listed(draft, types)}` }] : []
}

function typeArgumentsOf({ info }: Draft, generic: Expr): readonly Type[] {
  const name = lastName(generic)
  return (name && info.instances.get(name)?.typeArguments) ?? []
}

function lastName(expression: Expr): Ident | undefined {
  return expression.kind === 'SelectorExpr' ? expression.sel : expression.kind === 'Ident' ? expression : undefined
}

function listed(draft: Draft, types: readonly Type[]): string {
  return types.map((type) => typeString(type, qualifierIn(draft))).join(', ')
}

function shortened(label: string): string {
  const characters = [...label]
  return characters.length > MAX_LABEL ? `${characters.slice(0, MAX_LABEL - 1).join('')}…` : label
}
