// The declarations that the compiler translates. A generic one is translated only for its instances, once for each.
import type { Info } from '@gotc/checker'
import { type File, type FuncDecl, Token, type TypeSpec, type ValueSpec } from '@gotc/syntax'
import { Context, type GoObject, Substitution, type Type, type TypeParam } from '@gotc/types'
import { compiledNodes } from './compiled-code'
import type { Facts } from './subject'

/** Beyond these, a package's own instances go unseen. */
const MAX_INSTANCES = 1000

export interface Unit {
  readonly file: File
  readonly declaration: FuncDecl | TypeSpec | ValueSpec
  /** For an instance, what its type parameters stand for. */
  readonly substitution: Substitution | undefined
}

/** Types come first, then variables, functions and instances. Only the package's own generics have their syntax at hand. */
export function compiledUnits({ files, info }: Facts): Unit[] {
  const declared = files.flatMap((file) =>
    declarationsIn(file).map((declaration) => ({ file, declaration, substitution: undefined })),
  )
  const generics = new Map<GoObject | undefined, Unit[]>()
  const units: Unit[] = []
  for (const unit of declared.sort((a, b) => RANKS[a.declaration.kind] - RANKS[b.declaration.kind])) {
    const owner = genericOwnerOf(unit.declaration, info)
    if (owner === undefined) units.push(unit)
    else if (!generics.get(owner)?.push(unit)) generics.set(owner, [unit])
  }
  if (generics.size === 0) return units

  const context = new Context()
  const seen = new Set<string>()
  for (const { declaration, substitution } of units) {
    for (const node of compiledNodes(declaration, info)) {
      if (node.kind !== 'Ident' || seen.size >= MAX_INSTANCES) continue
      const [instance, parts] = [info.instances.get(node), generics.get(info.uses.get(node))]
      if (!instance || !parts) continue
      const typeArguments = instance.typeArguments.map((type): Type => substitution?.apply(type) ?? type)
      const key = `${parts[0].file.fileName}:${parts[0].declaration.pos}[${typeArguments}]`
      if (seen.has(key)) continue
      seen.add(key)
      for (const part of parts) {
        const typeParams = typeParamsOf(part.declaration, info)
        // An instance of a generic method does not tell the type arguments of its receiver.
        if (typeParams.length !== typeArguments.length) continue
        units.push({ ...part, substitution: new Substitution(typeParams, typeArguments, context) })
      }
    }
  }
  return units
}

const RANKS = { TypeSpec: 0, ValueSpec: 1, FuncDecl: 2 }

function declarationsIn({ decls }: File): Unit['declaration'][] {
  return decls.flatMap((decl): Unit['declaration'][] => {
    if (decl.kind === 'FuncDecl') return decl.name.name === '_' ? [] : [decl]
    if (decl.kind !== 'GenDecl' || decl.tok === Token.Const) return []
    return decl.specs.filter(
      (spec): spec is TypeSpec | ValueSpec =>
        spec.kind === 'ValueSpec' || (spec.kind === 'TypeSpec' && spec.name.name !== '_'),
    )
  })
}

/** The generic function or type whose instances make the compiler translate a declaration. */
function genericOwnerOf(declaration: Unit['declaration'], info: Info): GoObject | undefined {
  if (declaration.kind === 'ValueSpec' || typeParamsOf(declaration, info).length === 0) return undefined
  const isGenericItself = declaration.kind === 'TypeSpec' || declaration.type.typeParams !== null
  return isGenericItself ? info.defs.get(declaration.name) : receiverOf(declaration, info)
}

/** The type that a method belongs to. */
export function receiverOf(declaration: Unit['declaration'], info: Info): GoObject | undefined {
  const type = declaration.kind === 'FuncDecl' ? info.defs.get(declaration.name)?.type : undefined
  const receiver = type?.kind === 'Signature' ? type.receiver?.type : undefined
  const base = receiver?.kind === 'Pointer' ? receiver.element : receiver
  return base?.kind === 'Named' ? base.origin.object : undefined
}

function typeParamsOf(declaration: Unit['declaration'], info: Info): readonly TypeParam[] {
  const type = declaration.kind === 'ValueSpec' ? undefined : info.defs.get(declaration.name)?.type
  if (type?.kind === 'Signature') return [...type.receiverTypeParams, ...type.typeParams]
  return type?.kind === 'Named' || type?.kind === 'Alias' ? type.typeParams : []
}
