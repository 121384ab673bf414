/** What `explain` answers: plain data that survives JSON. Types and expressions are text, as in Go's messages. */
import type { MethodMismatch } from '@gotc/typesets'
import type { Diagnostic, Place } from '../facts/diagnostic'
import type { ExpressionMode } from '../facts/info'

/** What there is to say about one expression. The place is where it starts. */
export interface Explanation extends Place {
  /** The expression as offsets into the text of the file that was parsed under `name`. */
  readonly source: Diagnostic['source']
  /** The expression, as text. */
  readonly expression: string
  /** What it is, in a sentence. */
  readonly text: string
  /** Absent if it has an error, or is the name of a package or a label. */
  readonly mode?: ExpressionMode
  /** Its type, if it has one. */
  readonly type?: string
  /** The underlying type, where that is another. */
  readonly underlying?: string
  /** The value of a constant. */
  readonly value?: string
  /** Where a name is declared, if that is elsewhere and known. */
  readonly declared?: Place
  /** The messages of the errors within the code that is explained. */
  readonly errors: readonly string[]
  /** For an interface, a union or a type parameter. */
  readonly typeSet?: ExplainedTypeSet
  /** The use of a generic that the expression is, and the nearest one around it that fails. */
  readonly instantiations: readonly ExplainedInstantiation[]
  /** Why the type does not implement the interface that is needed here. */
  readonly problem?: ExplainedProblem
}

/** A type set in normal form: the types that are in one of `terms`, have all `methods`, and are comparable if need be. */
export interface ExplainedTypeSet {
  /** The interface, union or type parameter. */
  readonly of: string
  /** `null` if any type will do. An empty list is the empty set. */
  readonly terms: readonly string[] | null
  /** The methods that every type in it has. */
  readonly methods: readonly string[]
  /** Whether it demands `comparable` beyond what its terms say. */
  readonly comparable: boolean
}

/** How a generic function or type got its type arguments, or why it did not. */
export interface ExplainedInstantiation {
  /** The use of the generic, as text. */
  readonly expression: string
  /** The generic that is used, and the generic functions that are passed to it. */
  readonly declarations: readonly string[]
  /** Sentences on how the steps tell type parameters of the same name apart. */
  readonly notes: readonly string[]
  /** In the order in which they were taken. */
  readonly steps: readonly ExplainedStep[]
  /** One for each use of those, or none if inference failed. */
  readonly instances: readonly ExplainedInstance[]
  /** None if all went well. */
  readonly problems: readonly ExplainedProblem[]
}

/** A type parameter and the type that it stands for. */
export interface ExplainedBinding {
  /** The parameter being solved for. */
  readonly typeParam: string
  /** What it stands for. */
  readonly type: string
}

/** A generic with its type arguments. */
export interface ExplainedInstance {
  /** Such as `Map[string, int]`. */
  readonly name: string
  /** One for each type parameter, in order. */
  readonly typeArguments: readonly ExplainedBinding[]
  /** The signature of a function, or the underlying type of a type. */
  readonly type: string
}

/** One step towards the type arguments. */
export interface ExplainedStep {
  /** What the step works from. */
  readonly kind:
    | 'written'
    | 'argument'
    | 'coreType'
    | 'method'
    | 'onlyType'
    | 'default'
    | 'ignored'
    | 'substitution'
    | 'satisfied'
  /** The step as a sentence. */
  readonly text: string
  /** The two types that had to match, and whether they do. */
  readonly equation?: { readonly left: string; readonly right: string; readonly holds: boolean }
  /** What the step found out. */
  readonly bindings: readonly ExplainedBinding[]
}

/** Why the code is in error, and what would help. */
export interface ExplainedProblem {
  /** What went wrong. */
  readonly kind:
    | 'conflict'
    | 'mismatch'
    | 'constants'
    | 'undetermined'
    | 'cycle'
    | 'unsatisfied'
    | 'unassignable'
    | 'unimplemented'
  /** A sentence that sums it up. */
  readonly text: string
  /** Every method that is missing or in the wrong form. */
  readonly methods: readonly ExplainedMethod[]
  /** Further sentences on the cause. */
  readonly reasons: readonly string[]
  /** What would help, each a sentence. */
  readonly fixes: readonly string[]
}

/** A method of an interface that a type falls short of. */
export interface ExplainedMethod {
  /** The method's name. */
  readonly name: string
  /** In what way the type falls short. */
  readonly problem: MethodMismatch['problem']
  /** A sentence that names the method and the shortfall. */
  readonly text: string
  /** The method that the interface asks for. */
  readonly want: string
  /** The method that the type has instead. */
  readonly have?: string
}
