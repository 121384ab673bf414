// The objects that a name may denote where it stands.
import type { Expr } from '@gotc/syntax'
import type { GoObject, Package, Scope, Type, Var } from '@gotc/types'
import { declaredMembers, lookupFieldOrMethod } from '@gotc/typesets'
import { literalType } from './expectation'
import { objectOf, type Site, typeOf } from './site'

/** Tells which names are worth a look. An imported object is decoded only when it is looked up. */
export type Filter = (name: string) => boolean

export function visibleAt({ scope: innermost, name }: Site, matches: Filter): GoObject[] {
  const names = new Set<string>()
  for (let scope: Scope | null = innermost; scope !== null; scope = scope.parent) {
    for (const declared of scope.names) if (matches(declared)) names.add(declared)
  }
  return [...names].flatMap((declared) => innermost.resolve(declared, name.node.pos) ?? [])
}

export function exportsOf(scope: Scope, matches: Filter): GoObject[] {
  return scope.names
    .filter(matches)
    .flatMap((name) => scope.lookup(name) ?? [])
    .filter(({ exported }) => exported)
}

export function selectableFrom(site: Site, operand: Expr, matches: Filter): GoObject[] {
  const named = objectOf(site, operand)
  if (named?.kind === 'PkgName') return exportsOf(named.imported.scope, matches)
  const type = typeOf(site, operand)
  if (type === undefined) return []
  const mode = site.info.types.get(operand)?.mode
  const isType = mode ? mode === 'type' : named?.kind === 'TypeName'
  const addressable = mode ? mode === 'variable' : named?.kind === 'Var'
  return membersOf(type, addressable, site.package, matches).filter(({ kind }) => !isType || kind === 'Func')
}

/** The language's own lookup settles depth, ambiguity, receivers and export. */
export function membersOf(type: Type, addressable: boolean, from: Package, matches: Filter): GoObject[] {
  const names = new Set(Array.from(declaredMembers(type), ({ name }) => name))
  return [...names].filter(matches).flatMap((name) => lookupFieldOrMethod(type, addressable, from, name).object ?? [])
}

/** The fields of a struct literal that are yet to be set, and whether nothing but a key can stand there. */
export function keysAt(site: Site): { fields: Var[]; isKey: boolean } | undefined {
  const { node, parent } = site.name
  const hasValue = parent?.node.kind === 'KeyValueExpr' && parent.node.key === node
  const literal = hasValue ? parent.parent : parent
  if (literal?.node.kind !== 'CompositeLit' || literal.node.type === node) return undefined
  const struct = literalType(site, literal)
  if (struct?.kind !== 'Struct') return undefined
  const { elts } = literal.node
  const keys = elts.flatMap((element) => (element.kind === 'KeyValueExpr' ? element.key : []))
  if (keys.length === 0 && elts[0] !== node) return undefined
  const taken = new Set(keys.map((key) => key.kind === 'Ident' && key.name))
  const fields = struct.fields.filter(
    (field) => (field.exported || field.package === site.package) && field.name !== '_' && !taken.has(field.name),
  )
  return { fields, isKey: keys.length > 0 }
}

/** The labels of the function that a `goto` can name, or those around a `break` or `continue`. */
export function labelsAt({ name }: Site, isGoto: boolean): string[] {
  const func = name.closest('FuncLit', 'FuncDecl')
  return [...(func?.cursors('LabeledStmt') ?? [])]
    .filter((label) => label.closest('FuncLit', 'FuncDecl')?.node === func?.node && (isGoto || label.contains(name)))
    .map(({ node }) => node.label.name)
}
