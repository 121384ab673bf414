// Where the code needs two types to fit: a value and its variable, an argument and its parameter, and so on.
import type { Info } from '@gotc/checker'
import { walk } from '@gotc/inspector'
import { type CallExpr, type CompositeLit, type Expr, type File, NO_POS, type Node, unparen } from '@gotc/syntax'
import type { Signature, Type, Var } from '@gotc/types'
import { coreType } from '@gotc/typesets'

type Found = Type | undefined

/** Calls `meet` on each such pair in a file, whichever way they must fit. A type is missing where there is an error. */
export function forEachMeeting(file: File, info: Info, meet: (a: Found, b: Found) => void): void {
  const finder = new MeetingFinder(info, meet)
  walk(file, { enter: (node) => finder.enter(node), leave: (node) => finder.leave(node) })
}

class MeetingFinder {
  /** The results of each function around the node, the innermost last. */
  private readonly results: Type[][] = []

  constructor(
    private readonly info: Info,
    private readonly meet: (a: Found, b: Found) => void,
  ) {}

  enter(node: Node): void {
    switch (node.kind) {
      case 'FuncDecl':
      case 'FuncLit': {
        const type = this.typeOf(node.kind === 'FuncLit' ? node : node.name)
        this.results.push(type?.kind === 'Signature' ? typesOf(type.results) : [])
        break
      }
      case 'ReturnStmt':
        this.pair(this.results.at(-1) ?? [], this.valuesOf(node.results))
        break
      case 'AssignStmt':
        this.pair(this.valuesOf(node.lhs), this.valuesOf(node.rhs))
        break
      case 'ValueSpec':
        for (const value of this.valuesOf(node.values)) this.meet(this.typeOf(node.type), value)
        break
      case 'RangeStmt':
        this.pair([this.typeOf(node.key), this.typeOf(node.value)], iterationTypes(this.coreOf(node.x)))
        break
      case 'SendStmt':
        this.meet(elementOf(this.coreOf(node.chan)), this.typeOf(node.value))
        break
      case 'SwitchStmt':
        this.cases(node.tag, node.body.list)
        break
      case 'TypeSwitchStmt': {
        const guard = unparen(node.assign.kind === 'AssignStmt' ? node.assign.rhs[0] : node.assign.x)
        if (guard.kind === 'TypeAssertExpr') this.cases(guard.x, node.body.list)
        break
      }
      case 'TypeAssertExpr':
        this.meet(this.typeOf(node.x), this.typeOf(node.type))
        break
      case 'BinaryExpr':
        this.meet(this.typeOf(node.x), this.typeOf(node.y))
        break
      case 'IndexExpr':
        this.meet(keyOf(this.coreOf(node.x)), this.typeOf(node.index))
        break
      case 'CallExpr':
        this.call(node)
        break
      case 'CompositeLit':
        this.literal(node)
        break
      case 'Ident': {
        const instance = this.info.instances.get(node)
        if (instance) this.pair(constraintsOf(this.info.uses.get(node)?.type), instance.typeArguments)
      }
    }
  }

  leave({ kind }: Node): void {
    if (kind === 'FuncDecl' || kind === 'FuncLit') this.results.pop()
  }

  private cases(tag: Expr | null, clauses: readonly Node[]): void {
    const values = clauses.flatMap((clause) => (clause.kind === 'CaseClause' ? clause.list : []))
    for (const value of values) this.meet(this.typeOf(tag), this.typeOf(value))
  }

  /** A built-in function has a signature for each call, too. */
  private call({ fun, args, ellipsis }: CallExpr): void {
    const values = this.valuesOf(args)
    const callee = this.coreOf(fun)
    if (this.info.types.get(fun)?.mode === 'type') this.meet(this.typeOf(fun), values[0])
    else if (callee?.kind === 'Signature') {
      const parameters = ellipsis === NO_POS ? parametersFor(values.length, callee) : typesOf(callee.params)
      this.pair(parameters, values)
      // The signature of `copy` has the types of its arguments, whose elements must be identical.
      if (this.info.objectOf(unparen(fun))?.name === 'copy') this.meet(values[0], values[1])
    }
  }

  private literal(literal: CompositeLit): void {
    const core = this.coreOf(literal)
    const type = core?.kind === 'Pointer' ? coreType(core.element) : core
    literal.elts.forEach((element, index) => {
      const [key, value] = element.kind === 'KeyValueExpr' ? [element.key, element.value] : [null, element]
      const field = type?.kind !== 'Struct' ? undefined : key ? this.info.objectOf(key) : type.fields.at(index)
      this.pair([keyOf(type), field?.type ?? elementOf(type)], [this.typeOf(key), this.typeOf(value)])
    })
  }

  private pair(left: readonly Found[], right: readonly Found[]): void {
    for (let index = 0; index < left.length && index < right.length; index++) this.meet(left[index], right[index])
  }

  /** A call may stand for several. */
  private valuesOf(expressions: readonly Expr[]): Found[] {
    const types = expressions.map((expression) => this.typeOf(expression))
    return types.length === 1 && types[0]?.kind === 'Tuple' ? typesOf(types[0].variables) : types
  }

  private typeOf(expression: Expr | null): Found {
    return expression ? this.info.typeOf(expression) : undefined
  }

  private coreOf(expression: Expr): Found {
    const type = this.typeOf(expression)
    return type && coreType(type)
  }
}

function typesOf(variables: readonly Var[]): Type[] {
  return variables.map(({ type }) => type)
}

function parametersFor(count: number, { params, variadic }: Signature): Found[] {
  const types: Found[] = typesOf(params)
  const rest = variadic ? elementOf(types.pop()?.underlying) : undefined
  while (types.length < count) types.push(rest)
  return types
}

function constraintsOf(generic: Found): Type[] {
  return generic && 'typeParams' in generic ? generic.typeParams.map(({ constraint }) => constraint) : []
}

function keyOf(type: Found): Found {
  return type?.kind === 'Map' ? type.key : undefined
}

function elementOf(type: Found): Found {
  return type && 'element' in type ? type.element : undefined
}

function iterationTypes(ranged: Found): Found[] {
  if (ranged?.kind === 'Chan') return [ranged.element]
  if (ranged?.kind === 'Pointer') return [undefined, elementOf(ranged.element.underlying)]
  if (ranged?.kind !== 'Signature') return [keyOf(ranged), elementOf(ranged)]
  const yields = ranged.params.at(0)?.type.underlying
  return yields?.kind === 'Signature' ? typesOf(yields.params) : []
}
