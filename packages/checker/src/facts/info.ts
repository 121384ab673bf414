import type { Constant } from '@gotc/constant'
import type { Expr, File, Ident, Node, SelectorExpr } from '@gotc/syntax'
import type { GoObject, Scope, Type, Var } from '@gotc/types'
import type { Selection } from '@gotc/typesets'
import { Evidence, type Refusal } from './evidence'

/** What kind of thing an expression is, and so what can be done with it. */
export type ExpressionMode = 'void' | 'builtin' | 'type' | 'constant' | 'variable' | 'mapindex' | 'commaok' | 'value'

/** What is known of an expression. */
export interface TypeAndValue {
  /** What kind of thing it is. */
  readonly mode: ExpressionMode
  /** Its type or, for a type expression, the type that it denotes. */
  readonly type: Type
  /** The value of a constant. */
  readonly value: Constant | undefined
}

/** A generic type or function with its type arguments, written or inferred. */
export interface Instance {
  /** One for each type parameter, in order. */
  readonly typeArguments: readonly Type[]
  /** The instantiated type or signature. */
  readonly type: Type
}

/** Package-level variables and the expression that initialises them. */
export interface Initializer {
  /** Several only if one expression gives all their values. */
  readonly lhs: readonly Var[]
  readonly rhs: Expr
}

/** The facts about a package's syntax, as go/types' Info has them. */
export class Info {
  /** Every valid expression, types included. Names that are declared, selected or keys of a struct literal are not expressions. */
  readonly types = new Map<Expr, TypeAndValue>()
  /** The object that each declaring identifier declares. */
  readonly defs = new Map<Ident, GoObject>()
  /** The object that each other identifier denotes. The name of an embedded field is in both tables. */
  readonly uses = new Map<Ident, GoObject>()
  /** Objects with no identifier: of an import without a name, an unnamed parameter, and each clause of a type switch. */
  readonly implicits = new Map<Node, GoObject>()
  /** For the name of a generic type or function, how it is instantiated there. */
  readonly instances = new Map<Ident, Instance>()
  /** Every selector that is not a qualified identifier. */
  readonly selections = new Map<SelectorExpr, Selection>()
  /** The scope that a file, function type, generic type declaration, block, clause or statement opens. */
  readonly scopes = new Map<Node, Scope>()
  /** The language version of each file, such as `go1.21`, or the empty string for the latest. */
  readonly fileVersions = new Map<File, string>()
  /** The initialisers of package-level variables, in the order in which they run. */
  readonly initOrder: Initializer[] = []
  /** @internal */
  readonly evidence = new Evidence()

  /** The type of an expression, or of the object that an identifier declares or denotes. */
  typeOf(expression: Expr): Type | undefined {
    return (
      this.types.get(expression)?.type ?? (expression.kind === 'Ident' ? this.objectOf(expression)?.type : undefined)
    )
  }

  /** The value of a constant expression. */
  constantOf(expression: Expr): Constant | undefined {
    return this.types.get(expression)?.value
  }

  /** The innermost scope at an offset of one of the checked files. `scope.resolve(name, pos)` finds what is visible there. */
  scopeAt(file: File, pos: number): Scope | undefined {
    const scope = this.scopes.get(file)
    return pos === file.fileEnd ? scope : scope?.innermost(pos)
  }

  /** What an identifier declares or denotes, or what a selector selects. */
  objectOf(node: Node): GoObject | undefined {
    if (node.kind === 'SelectorExpr') return this.uses.get(node.sel)
    return node.kind === 'Ident' ? (this.defs.get(node) ?? this.uses.get(node)) : undefined
  }
}

/** The types that were refused, by the expression in error. */
export function refusalsOf({ evidence }: Info): ReadonlyMap<Expr, Refusal> {
  return evidence.refusals
}
