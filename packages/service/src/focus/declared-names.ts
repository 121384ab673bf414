import { type File, type FuncDecl, type Ident, Token, type TypeSpec, type ValueSpec } from '@gotc/syntax'

/** A name that a file declares outside of any function or type. */
export interface DeclaredName {
  readonly name: Ident
  readonly node: FuncDecl | TypeSpec | ValueSpec
  readonly isConstant: boolean
}

/** In source order, with methods and without imports. */
export function declaredNames({ decls }: File): DeclaredName[] {
  return decls.flatMap((decl): DeclaredName[] => {
    if (decl.kind === 'FuncDecl') return [{ name: decl.name, node: decl, isConstant: false }]
    if (decl.kind === 'BadDecl') return []
    const isConstant = decl.tok === Token.Const
    return decl.specs.flatMap((node): DeclaredName[] => {
      if (node.kind === 'ImportSpec') return []
      return (node.kind === 'TypeSpec' ? [node.name] : node.names).map((name) => ({ name, node, isConstant }))
    })
  })
}
