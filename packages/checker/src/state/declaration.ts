import type { Expr, FuncDecl, TypeSpec } from '@gotc/syntax'
import type { Func, GoObject, Var } from '@gotc/types'
import type { FileContext } from './checker'

/** The syntax that gives a package-level object its type. */
export type DeclarationSyntax = ConstantSyntax | VariableSyntax | TypeSpec | FuncDecl

export interface ConstantSyntax {
  readonly kind: 'constant'
  readonly type: Expr | null
  readonly value: Expr | null
  readonly iota: number
  /** Whether the type and value are those of an earlier line of the group. */
  readonly inherited: boolean
}

export interface VariableSyntax {
  readonly kind: 'variable'
  readonly type: Expr | null
  readonly value: Expr | null
  /** All the variables that share the value, as in `var a, b = f()`; `null` if it is this one's alone. */
  readonly group: readonly Var[] | null
}

/** A package-level object or method, from when its name is collected. */
export class Declaration {
  /** For a type, the methods declared on it. */
  methods: Func[] | null = null
  /** The package's constants, variables and functions that it mentions. One may be listed more than once. */
  dependencies: Declaration[] = []
  /** Whether all that it mentions has been checked ahead of it, as is done in long chains. */
  mentionsResolved = false
  private lastDependent: Declaration | null = null

  /** @param order Its place among the package's declarations. */
  constructor(
    readonly object: GoObject,
    readonly syntax: DeclarationSyntax,
    readonly file: FileContext,
    readonly order: number,
  ) {}

  dependOn(dependency: Declaration): void {
    if (dependency.lastDependent === this) return
    dependency.lastDependent = this
    this.dependencies.push(dependency)
  }
}
