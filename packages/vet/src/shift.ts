import { type Analyzer, type Pass, textOf } from '@gotc/analysis'
import { bigIntValue, toInt } from '@gotc/constant'
import type { Cursor } from '@gotc/inspector'
import { type Expr, type Node, type SwitchStmt, Token } from '@gotc/syntax'
import { BasicInfo, isBasic } from '@gotc/types'
import { typesIn } from './support/types'

const MAX_INT64 = (1n << 63n) - 1n

/** Finds shifts that leave nothing of the value. */
export const shift: Analyzer<void> = {
  name: 'shift',
  doc: 'Finds shifts by as many bits as the integer has, or more.',
  run(pass): void {
    for (const cursor of pass.inspector.cursors('BinaryExpr', 'AssignStmt')) {
      const { node } = cursor
      if (node.kind === 'BinaryExpr') {
        if (node.op === Token.ShiftLeft || node.op === Token.ShiftRight) checkShift(pass, cursor, node.x, node.y)
      } else if (node.tok === Token.ShiftLeftAssign || node.tok === Token.ShiftRightAssign)
        checkShift(pass, cursor, node.lhs[0], node.rhs[0])
    }
  },
}

function checkShift(pass: Pass, cursor: Cursor, value: Expr, count: Expr): void {
  const operand = pass.info.types.get(value)
  const constant = pass.info.constantOf(count)
  const bits = constant ? bigIntValue(toInt(constant)) : null
  // Shifting a constant out is how code finds the size of a word.
  if (!operand || operand.value || bits === null || bits > MAX_INT64) return
  const types = typesIn(operand.type)
  if (!types.every((type) => isBasic(type, BasicInfo.Integer))) return
  const widths = new Set(types.map((type) => 8 * pass.sizes.sizeof(type)))
  const width = Math.min(...widths)
  if (bits < width || isSwitchedOff(pass, cursor)) return
  const size = `${widths.size > 1 ? 'may be ' : ''}${width} bits`
  pass.report(cursor.node, `${textOf(pass, value)} (${size}) too small for shift of ${bits}`)
}

/** Code behind a constant condition is usually meant for another word size. */
function isSwitchedOff(pass: Pass, start: Cursor): boolean {
  for (const { node, parent } of start.enclosing('BlockStmt', 'IfStmt', 'CaseClause')) {
    const owner = node.kind === 'CaseClause' ? parent?.parent?.node : parent?.node
    if (owner?.kind === 'SwitchStmt' && neverMatches(pass, owner, node)) return true
    if (owner?.kind === 'IfStmt' && truthOf(pass, owner.cond) === (node === owner.else)) return true
  }
  return false
}

function neverMatches(pass: Pass, { tag }: SwitchStmt, clause: Node): boolean {
  if (clause.kind !== 'CaseClause' || clause.list.length === 0) return false
  if (!tag) return clause.list.every((condition) => truthOf(pass, condition) === false)
  const wanted = naturalNumberOf(pass, tag)
  return wanted !== undefined && clause.list.every((value) => (naturalNumberOf(pass, value) ?? wanted) !== wanted)
}

function truthOf({ info }: Pass, expression: Expr): boolean | undefined {
  const constant = info.constantOf(expression)
  return constant?.kind === 'bool' ? constant.value : undefined
}

function naturalNumberOf({ info }: Pass, expression: Expr): number | bigint | undefined {
  const constant = info.constantOf(expression)
  return constant?.kind === 'int' && constant.value >= 0 ? constant.value : undefined
}
