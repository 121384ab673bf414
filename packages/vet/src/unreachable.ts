import type { Analyzer, Pass, SuggestedFix } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import { Rewriter } from '@gotc/rewrite'
import { type BlockStmt, type IfStmt, type Stmt, Token } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'

/** Finds statements after a return, a panic, a jump or an endless loop. */
export const unreachable: Analyzer<void> = {
  name: 'unreachable',
  doc: 'Finds statements that can never run.',
  run(pass): void {
    const jumpedTo = new Set<GoObject | undefined>()
    for (const { tok, label } of pass.inspector.preorder('BranchStmt'))
      if (tok === Token.Goto && label) jumpedTo.add(pass.info.objectOf(label))
    const flow = new Flow(pass, jumpedTo)
    for (const { body } of pass.inspector.preorder('FuncDecl', 'FuncLit')) if (body) flow.completes(body)
  },
}

/** A statement that `break` can leave. */
interface Breakable {
  readonly label: string | undefined
  isLeft: boolean
}

/**
 * Follows statements in order. Once a statement is reported, the code from there on counts as reachable again, so that
 * each dead stretch is reported once. A control-flow graph would not tell where such stretches begin.
 */
class Flow {
  private readonly breakables: Breakable[] = []

  constructor(
    private readonly pass: Pass,
    private readonly jumpedTo: ReadonlySet<GoObject | undefined>,
  ) {}

  /** Whether control can go on to what follows the statement. */
  completes(statement: Stmt, label?: string): boolean {
    switch (statement.kind) {
      case 'ReturnStmt':
        return false
      case 'BranchStmt': {
        const name = statement.label?.name
        const target = this.breakables.findLast((breakable) => name === undefined || breakable.label === name)
        if (target && statement.tok === Token.Break) target.isLeft = true
        return false
      }
      case 'ExprStmt': {
        const callee = statement.x.kind === 'CallExpr' ? this.pass.info.objectOf(statement.x.fun) : undefined
        return callee?.kind !== 'Builtin' || callee.name !== 'panic'
      }
      case 'LabeledStmt':
        return this.completes(statement.stmt, statement.label.name)
      case 'BlockStmt':
        return this.listCompletes(statement.list)
      case 'CaseClause':
      case 'CommClause':
        return this.listCompletes(statement.body)
      case 'IfStmt':
        return this.ifCompletes(statement)
      case 'ForStmt':
        return this.enter(label, [statement.body]).isLeft || statement.cond !== null
      case 'RangeStmt':
        this.enter(label, [statement.body])
        return true
      case 'SelectStmt':
      case 'SwitchStmt':
      case 'TypeSwitchStmt': {
        const { isLeft, someComplete } = this.enter(label, statement.body.list)
        return isLeft || someComplete || (statement.kind !== 'SelectStmt' && !hasDefault(statement.body))
      }
      default:
        return true
    }
  }

  private listCompletes(list: readonly Stmt[]): boolean {
    let reachable = true
    list.forEach((statement, index) => {
      if (statement.kind === 'EmptyStmt') return
      if (!reachable && !this.isJumpedTo(statement))
        this.pass.report(statement, 'unreachable code', { fixes: this.removal(list.slice(index)) })
      reachable = this.completes(statement)
    })
    return reachable
  }

  /** A loop, since a chain of `else if` can be of any length. */
  private ifCompletes(first: IfStmt): boolean {
    let someComplete = false
    let link: IfStmt['else'] = first
    for (; link?.kind === 'IfStmt'; link = link.else) someComplete = this.completes(link.body) || someComplete
    return link === null || this.completes(link) || someComplete
  }

  private enter(label: string | undefined, branches: readonly Stmt[]): { isLeft: boolean; someComplete: boolean } {
    const breakable: Breakable = { label, isLeft: false }
    this.breakables.push(breakable)
    const someComplete = branches.map((branch) => this.completes(branch)).includes(true)
    this.breakables.pop()
    return { isLeft: breakable.isLeft, someComplete }
  }

  private isJumpedTo(statement: Stmt): boolean {
    return statement.kind === 'LabeledStmt' && this.jumpedTo.has(this.pass.info.objectOf(statement.label))
  }

  /** Offered only where it cannot leave a variable, an import or a label unused, which would not compile. */
  private removal(rest: readonly Stmt[]): SuggestedFix[] {
    const { info } = this.pass
    let isSafe = true
    for (const statement of rest) {
      inspect(statement, (node) => {
        const object = info.objectOf(node)
        const mustBeUsed = object?.kind === 'PkgName' || (object?.kind === 'Var' && object.varKind === 'local')
        const isDotImported =
          node.kind === 'Ident' && object?.parent?.kind === 'package' && object.package !== this.pass.package
        if (object?.kind === 'Label' || isDotImported || (mustBeUsed && object.pos < rest[0].pos)) isSafe = false
        return isSafe
      })
    }
    return isSafe ? [{ message: 'Remove', edits: new Rewriter(this.pass.fileOf(rest[0])).delete(rest).edits() }] : []
  }
}

function hasDefault({ list }: BlockStmt): boolean {
  return list.some((clause) => clause.kind === 'CaseClause' && clause.list.length === 0)
}
