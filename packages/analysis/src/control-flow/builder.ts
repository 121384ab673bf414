import {
  type BlockStmt,
  type BranchStmt,
  type CallExpr,
  type CaseClause,
  type ForStmt,
  type IfStmt,
  type Node,
  type RangeStmt,
  type SelectStmt,
  type Stmt,
  type SwitchStmt,
  Token,
  type TypeSwitchStmt,
} from '@gotc/syntax'
import type { Block, ControlFlowGraph } from './graph'

interface OpenBlock extends Block {
  readonly nodes: Node[]
  readonly successors: OpenBlock[]
  live: boolean
  exit: Block['exit']
}

/** Where the branch statements inside one loop, switch clause or select clause lead. */
interface Targets {
  readonly label: string | undefined
  readonly [Token.Break]: OpenBlock
  readonly [Token.Continue]?: OpenBlock
  readonly [Token.Fallthrough]?: OpenBlock
}

/** Reads statements in order, adding each to the current block, and opens new blocks where control parts or meets. */
export class GraphBuilder {
  private readonly blocks: OpenBlock[] = []
  private readonly labelled = new Map<string, OpenBlock>()
  private readonly enclosing: Targets[] = []
  private current = this.newBlock()

  constructor(private readonly mayReturn: (call: CallExpr) => boolean) {}

  build(body: BlockStmt): ControlFlowGraph {
    this.statement(body)
    const [entry] = this.blocks
    const reached = new Set([entry])
    for (const block of reached) {
      block.live = true
      for (const successor of block.successors) reached.add(successor)
    }
    if (this.current.live) this.current.exit = 'end'
    return { entry, blocks: this.blocks }
  }

  private statement(statement: Stmt | null, label?: string): void {
    switch (statement?.kind) {
      case undefined:
      case 'EmptyStmt':
        break
      case 'BlockStmt':
        for (const inner of statement.list) this.statement(inner)
        break
      case 'DeclStmt':
        if (statement.decl.tok === Token.Var) for (const spec of statement.decl.specs) this.add(spec)
        break
      case 'ExprStmt':
        this.add(statement)
        if (statement.x.kind === 'CallExpr' && !this.mayReturn(statement.x)) this.current = this.newBlock()
        break
      case 'ReturnStmt':
        this.add(statement)
        this.current.exit = statement
        this.current = this.newBlock()
        break
      case 'LabeledStmt':
        this.flowInto(this.blockOfLabel(statement.label.name))
        this.statement(statement.stmt, statement.label.name)
        break
      case 'BranchStmt':
        this.leave(this.targetOf(statement), this.newBlock())
        break
      case 'IfStmt':
        this.ifStatement(statement)
        break
      case 'ForStmt':
        this.forStatement(statement, label)
        break
      case 'RangeStmt':
        this.rangeStatement(statement, label)
        break
      case 'SwitchStmt':
      case 'TypeSwitchStmt':
        this.switchStatement(statement, label)
        break
      case 'SelectStmt':
        this.selectStatement(statement, label)
        break
      default:
        this.add(statement)
    }
  }

  private targetOf({ tok, label }: BranchStmt): OpenBlock | undefined {
    if (tok === Token.Goto) return label ? this.blockOfLabel(label.name) : undefined
    return this.enclosing.findLast((targets) => targets[tok] && (!label || targets.label === label.name))?.[tok]
  }

  /** A loop, since a chain of `else if` can be of any length. */
  private ifStatement(first: IfStmt): void {
    const done = this.newBlock()
    let link: IfStmt['else'] = first
    for (; link?.kind === 'IfStmt'; link = link.else) {
      this.statement(link.init)
      this.add(link.cond)
      const otherwise = link.else ? this.newBlock() : done
      this.fork(this.newBlock(), otherwise)
      this.statement(link.body)
      this.leave(done, otherwise)
    }
    if (link === null) return
    this.statement(link)
    this.flowInto(done)
  }

  private forStatement({ init, cond, post, body }: ForStmt, label: string | undefined): void {
    this.statement(init)
    const [head, done] = [this.newBlock(), this.newBlock()]
    const next = post ? this.newBlock() : head
    this.flowInto(head)
    this.add(cond)
    if (cond) this.fork(this.newBlock(), done)
    this.within({ label, [Token.Break]: done, [Token.Continue]: next }, body.list)
    if (post) this.flowInto(next)
    this.statement(post)
    this.leave(head, done)
  }

  private rangeStatement({ x, key, value, body }: RangeStmt, label: string | undefined): void {
    for (const operand of [x, key, value]) this.add(operand)
    const [head, done] = [this.newBlock(), this.newBlock()]
    this.flowInto(head)
    this.fork(this.newBlock(), done)
    this.within({ label, [Token.Break]: done, [Token.Continue]: head }, body.list)
    this.leave(head, done)
  }

  private switchStatement(statement: SwitchStmt | TypeSwitchStmt, label: string | undefined): void {
    this.statement(statement.init)
    this.add(statement.kind === 'SwitchStmt' ? statement.tag : statement.assign)
    const clauses = statement.body.list.filter((clause): clause is CaseClause => clause.kind === 'CaseClause')
    const bodies = clauses.map(() => this.newBlock())
    const done = this.newBlock()
    let unmatched = done
    clauses.forEach(({ list }, index) => {
      if (list.length === 0) unmatched = bodies[index]
      for (const candidate of list) {
        if (statement.kind === 'SwitchStmt') this.add(candidate)
        const nextTest = this.newBlock()
        this.fork(bodies[index], nextTest)
        this.current = nextTest
      }
    })
    this.leave(unmatched, done)
    clauses.forEach(({ body }, index) => {
      this.current = bodies[index]
      this.within({ label, [Token.Break]: done, [Token.Fallthrough]: bodies.at(index + 1) }, body)
      this.flowInto(done)
    })
  }

  /** Every communication is evaluated before one is chosen. Without a default, the last test leads nowhere. */
  private selectStatement(statement: SelectStmt, label: string | undefined): void {
    const clauses = statement.body.list.filter((clause) => clause.kind === 'CommClause')
    for (const { comm } of clauses) this.add(comm)
    const done = this.newBlock()
    for (const { comm, body } of clauses.toSorted((a, b) => Number(!a.comm) - Number(!b.comm))) {
      const nextTest = comm ? this.newBlock() : done
      if (comm) this.fork(this.newBlock(), nextTest)
      this.within({ label, [Token.Break]: done }, body)
      this.leave(done, nextTest)
    }
    this.current = done
  }

  private within(targets: Targets, statements: readonly Stmt[]): void {
    this.enclosing.push(targets)
    for (const statement of statements) this.statement(statement)
    this.enclosing.pop()
  }

  private add(node: Node | null): void {
    if (node) this.current.nodes.push(node)
  }

  /** Ends the current block with a jump, and goes on building at `next`. A misplaced branch has no target. */
  private leave(target: OpenBlock | undefined, next: OpenBlock): void {
    if (target) this.current.successors.push(target)
    this.current = next
  }

  private flowInto(block: OpenBlock): void {
    this.leave(block, block)
  }

  /** Ends the current block with a test, and goes on building at `whenTrue`. */
  private fork(whenTrue: OpenBlock, whenFalse: OpenBlock): void {
    this.current.successors.push(whenTrue, whenFalse)
    this.current = whenTrue
  }

  private blockOfLabel(name: string): OpenBlock {
    const block = this.labelled.get(name) ?? this.newBlock()
    this.labelled.set(name, block)
    return block
  }

  private newBlock(): OpenBlock {
    const block: OpenBlock = { index: this.blocks.length, nodes: [], successors: [], live: false, exit: undefined }
    this.blocks.push(block)
    return block
  }
}
