import { type Analyzer, isPure, type Pass, textOf, unparen } from '@gotc/analysis'
import { type BinaryExpr, type Expr, Token, tokenText } from '@gotc/syntax'
import { spellingOf } from './support/expressions'

/** Finds `a || a`, and `x != 1 || x != 2`. */
export const bools: Analyzer<void> = {
  name: 'bools',
  doc: 'Finds repeated operands of && and ||, and comparisons that make them always true or always false.',
  run(pass): void {
    const links = new Set<BinaryExpr>()
    for (const chain of pass.inspector.preorder('BinaryExpr')) {
      if ((chain.op === Token.LogicalAnd || chain.op === Token.LogicalOr) && !links.has(chain))
        checkChain(pass, chain.op, operandsFromRight(chain, links))
    }
  },
}

/** The operands of a chain of one operator, whatever its parentheses. Its inner operations are added to `links`. */
function* operandsFromRight(chain: BinaryExpr, links: Set<BinaryExpr>): Generator<Expr> {
  const pending: Expr[] = [chain]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const operand = unparen(next)
    if (operand.kind === 'BinaryExpr' && operand.op === chain.op) {
      links.add(operand)
      pending.push(operand.x, operand.y)
    } else yield operand
  }
}

function checkChain(pass: Pass, operator: Token, operands: Iterable<Expr>): void {
  const [word, suspectComparison] = operator === Token.LogicalOr ? ['or', Token.NotEqual] : ['and', Token.Equal]
  const report = (problem: string, left: Expr, right: Expr): void =>
    pass.report(left, `${problem} ${word}: ${textOf(pass, left)} ${tokenText(operator)} ${textOf(pass, right)}`)
  const spellings = new Set<string>()
  const comparisons = new Map<string, Expr>()
  for (const operand of operands) {
    if (!isPure(pass, operand)) {
      // What comes before a side effect may have another value after it.
      spellings.clear()
      comparisons.clear()
      continue
    }
    const spelling = spellingOf(operand)
    if (spellings.has(spelling)) report('redundant', operand, operand)
    spellings.add(spelling)

    if (operand.kind !== 'BinaryExpr' || operand.op !== suspectComparison) continue
    const subject = pass.info.constantOf(operand.y) ? operand.x : pass.info.constantOf(operand.x) && operand.y
    if (!subject) continue
    const other = comparisons.get(spellingOf(subject))
    if (!other) comparisons.set(spellingOf(subject), operand)
    else if (spellingOf(other) !== spelling) report('suspect', operand, other)
  }
}
