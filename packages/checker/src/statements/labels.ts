/** Labels, and the statements that refer to them. A label's scope is its whole function, so this is a pass of its own. */
import { type BranchStmt, type Ident, type LabeledStmt, type Stmt, Token } from '@gotc/syntax'
import { basicTypes, Label } from '@gotc/types'
import { otherDeclaration, placeString, report } from '../diagnostics/report'
import { recordDefinition, recordUse } from '../record'
import type { Checker } from '../state/checker'
import { isBreakable, isLoop, nestedStatements } from './nested'

/** A list of statements that is a block. */
interface Block {
  readonly parent: Block | null
  /** Its variable declarations, in order. */
  readonly declarations: Stmt[]
}

interface Target {
  readonly object: Label
  readonly statement: LabeledStmt
  readonly block: Block
  used: boolean
}

class LabelPass {
  readonly targets = new Map<string, Target>()
  /** Labels that repeat a name. They are errors, but a `goto` that comes before one in its block finds it. */
  readonly duplicates: Target[] = []
  readonly gotos: { readonly label: Ident; readonly block: Block }[] = []
  /** The labelled statements around the one being visited. */
  readonly enclosing: LabeledStmt[] = []

  constructor(readonly checker: Checker) {}
}

export function checkLabels(checker: Checker, body: readonly Stmt[]): void {
  const pass = new LabelPass(checker)
  const outermost: Block = { parent: null, declarations: [] }
  for (const statement of body) visit(pass, statement, outermost)
  for (const { label, block } of pass.gotos) checkGoto(pass, label, block)
  for (const { object, used } of pass.targets.values()) {
    if (!used) report(checker, object, 'UnusedLabel', `label ${object.name} declared and not used`)
  }
}

function visit(pass: LabelPass, statement: Stmt, block: Block): void {
  if (statement.kind === 'BranchStmt') visitBranch(pass, statement, block)
  else if (statement.kind === 'LabeledStmt') {
    declareLabel(pass, statement, block)
    pass.enclosing.push(statement)
    visit(pass, statement.stmt, block)
    pass.enclosing.pop()
  } else if (declaresVariables(statement)) block.declarations.push(statement)
  else {
    const inner: Block = { parent: block, declarations: [] }
    for (const nested of nestedStatements(statement)) visit(pass, nested, inner)
  }
}

function declaresVariables(statement: Stmt): boolean {
  return statement.kind === 'AssignStmt'
    ? statement.tok === Token.Define
    : statement.kind === 'DeclStmt' && statement.decl.tok === Token.Var
}

function declareLabel({ checker, targets, duplicates }: LabelPass, statement: LabeledStmt, block: Block): void {
  const { name, pos } = statement.label
  if (name === '_') return
  const object = new Label(name, basicTypes.invalid, checker.pkg, checker.environment.file.source, pos)
  const other = targets.get(name)
  if (other !== undefined) {
    report(checker, object, 'DuplicateLabel', `label ${name} already declared`, otherDeclaration(other.object))
    duplicates.push({ object, statement, block, used: false })
    return
  }
  targets.set(name, { object, statement, block, used: false })
  recordDefinition(checker, statement.label, object)
}

function visitBranch(pass: LabelPass, { tok, label }: BranchStmt, block: Block): void {
  if (label === null) return
  if (tok === Token.Goto) {
    pass.gotos.push({ label, block })
    return
  }
  const fits = tok === Token.Break ? isBreakable : isLoop
  const target = pass.targets.get(label.name)
  const labelled = pass.enclosing.findLast(
    (outer) => outer.label.name === label.name && outer.stmt.kind !== 'BranchStmt',
  )
  if (target !== undefined && labelled !== undefined && fits(labelled.stmt)) use(pass, label, target)
  else
    report(
      pass.checker,
      label,
      'MisplacedLabel',
      `invalid ${tok === Token.Break ? 'break' : 'continue'} label ${label.name}`,
    )
}

function use({ checker }: LabelPass, label: Ident, target: Target): void {
  target.used = true
  recordUse(checker, label, target.object)
}

/** A `goto` may leave blocks but not enter one, and may not skip a declaration whose variables are in scope at the label. */
function checkGoto(pass: LabelPass, label: Ident, from: Block): void {
  const { checker } = pass
  const declared = pass.targets.get(label.name)
  if (declared === undefined) {
    report(checker, label, 'UndeclaredLabel', `label ${label.name} not declared`)
    return
  }
  const duplicates = pass.duplicates.filter(({ object }) => object.name === label.name && object.pos > label.pos)
  const target = [declared, ...duplicates].find(({ block }) => encloses(block, from))
  if (target === undefined) {
    declared.used = true
    report(checker, label, 'JumpIntoBlock', `goto ${label.name} jumps into block`)
    return
  }
  use(pass, label, target)
  const skipped = lastBefore(target.block.declarations, target.statement.pos)
  if (skipped === undefined || skipped.pos < label.pos) return
  const line = placeString(checker, skipped, 'line')
  report(checker, label, 'JumpOverDecl', `goto ${label.name} jumps over variable declaration at line ${line}`)
}

function encloses(outer: Block, inner: Block): boolean {
  let block: Block | null = inner
  while (block !== null && block !== outer) block = block.parent
  return block !== null
}

function lastBefore(statements: readonly Stmt[], pos: number): Stmt | undefined {
  let [low, high] = [0, statements.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (statements[middle].pos < pos) low = middle + 1
    else high = middle
  }
  return low === 0 ? undefined : statements[low - 1]
}
