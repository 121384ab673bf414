import type { Expr, Ident } from '@gotc/syntax'
import { type GoObject, isValid, type Qualifier, type Scope, type Type, typeString, unalias } from '@gotc/types'
import { lookupFieldOrMethod, typeSetOf } from '@gotc/typesets'
import { withText } from '../workspace/workspace'
import type { Focus, Program } from './program'
import type { Candidate, Completions, Range } from './protocol'
import { repairsAt } from './repair'

const NAME_CHARACTER = /[\p{L}\p{Nd}_]/u

/** What can be written at a caret: members after a dot, and else the names in scope. */
export async function complete(program: Program, caret: Range): Promise<Completions | undefined> {
  const { workspace } = program
  const text = workspace.files.find(({ name }) => name === caret.file)?.text
  if (text === undefined) return undefined
  let from = caret.to
  while (from > 0 && NAME_CHARACTER.test(text[from - 1])) from--

  for (const repaired of repairsAt(text, caret.to, workspace.experiments)) {
    const mended = program.with(withText(workspace, caret.file, repaired))
    const focus = await mended.focus({ file: caret.file, from, to: from + 1 })
    const candidates = focus ? objectsAt(focus).map((object) => candidateOf(object, focus.qualifier)) : []
    if (candidates.length > 0) return { from, candidates }
  }
  return undefined
}

function objectsAt(focus: Focus): GoObject[] {
  const { node: name, parent } = focus.cursor
  // In a comment or a literal there is no name, and a name that is being declared is new.
  if (name.kind !== 'Ident' || isDeclaring(focus, name)) return []
  if (parent?.node.kind === 'SelectorExpr' && parent.node.sel === name) return selectableFrom(focus, parent.node.x)
  return [...keysAt(focus), ...visibleAt(focus, name.pos)]
}

function isDeclaring({ info, file, cursor }: Focus, name: Ident): boolean {
  // A lone name in a struct declares an embedded field, but must be that of a type.
  const parent = cursor.parent?.node
  return name === file.name || (info.defs.has(name) && !(parent?.kind === 'Field' && parent.type === name))
}

function scopeAt({ info, file, package: pkg }: Focus, pos: number): Scope {
  return info.scopeAt(file, pos) ?? pkg.scope
}

function visibleAt(focus: Focus, pos: number): GoObject[] {
  const innermost = scopeAt(focus, pos)
  const names = new Set<string>()
  for (let scope: Scope | null = innermost; scope !== null; scope = scope.parent) {
    for (const name of scope.names) names.add(name)
  }
  return [...names].flatMap((name) => innermost.resolve(name, pos) ?? [])
}

/** The fields that a name may be the key of, if it starts an element of a struct literal. */
function keysAt({ cursor: { node, parent }, info, package: pkg }: Focus): GoObject[] {
  const isKey = parent?.node.kind === 'KeyValueExpr' && parent.node.key === node
  const literal = (isKey ? parent.parent : parent)?.node
  if (literal?.kind !== 'CompositeLit' || literal.type === node) return []
  const struct = info.typeOf(literal)?.underlying
  return struct?.kind === 'Struct' ? struct.fields.filter((field) => field.exported || field.package === pkg) : []
}

function selectableFrom(focus: Focus, operand: Expr): GoObject[] {
  // The checker does not enter every broken statement, but a name can be looked up all the same.
  const named = operand.kind === 'Ident' ? scopeAt(focus, operand.pos).resolve(operand.name, operand.pos) : undefined
  if (named?.kind === 'PkgName') return [...named.imported.scope].filter((member) => member.exported)
  const facts = focus.info.types.get(operand)
  const type = facts?.type ?? named?.type
  if (type === undefined) return []
  const isType = facts ? facts.mode === 'type' : named?.kind === 'TypeName'
  const addressable = facts ? facts.mode === 'variable' : named?.kind === 'Var'
  // The language's own lookup settles depth, ambiguity, receivers and export.
  return [...memberNames(type)]
    .flatMap((name) => lookupFieldOrMethod(type, addressable, focus.package, name).object ?? [])
    .filter((member) => !isType || member.kind === 'Func')
}

/** The name of every field and method of a type and of all that it embeds. */
function memberNames(root: Type): Set<string> {
  const names = new Set<string>()
  const seen = new Set<Type>()
  const pending = [root]
  for (const next of pending) {
    const type = unalias(next)
    // Instances have their origin's names, and a generic type can embed ever larger instances.
    const identity = type.kind === 'Named' ? type.origin : type
    if (seen.has(identity)) continue
    seen.add(identity)
    if (type.kind === 'Named') for (const { name } of type.methods) names.add(name)
    const { underlying } = type
    if (underlying.kind === 'Pointer') pending.push(underlying.element)
    if (underlying.kind === 'Interface') for (const { name } of typeSetOf(underlying).methods) names.add(name)
    for (const field of underlying.kind === 'Struct' ? underlying.fields : []) {
      names.add(field.name)
      if (field.embedded) pending.push(field.type)
    }
  }
  return names
}

function candidateOf(object: GoObject, qualifier: Qualifier): Candidate {
  return { name: object.name, kind: kindOf(object), detail: detailOf(object, qualifier) }
}

function kindOf(object: GoObject): Candidate['kind'] {
  switch (object.kind) {
    case 'Var':
      return object.varKind === 'field' ? 'property' : 'variable'
    case 'Func':
      return object.signature.receiver === null ? 'function' : 'method'
    case 'Builtin':
      return 'function'
    case 'TypeName':
      return 'type'
    case 'PkgName':
      return 'namespace'
    case 'Const':
    case 'Nil':
    case 'Label':
      return 'constant'
  }
}

function detailOf(object: GoObject, qualifier: Qualifier): string {
  if (object.kind === 'PkgName') return JSON.stringify(object.imported.path)
  if (object.kind !== 'TypeName') return isValid(object.type) ? typeString(object.type, qualifier) : ''
  const { underlying } = object.type
  const isLong = underlying.kind === 'Struct' || underlying.kind === 'Interface'
  if (isLong) return underlying.kind.toLowerCase()
  return underlying === object.type ? '' : typeString(underlying, qualifier)
}
