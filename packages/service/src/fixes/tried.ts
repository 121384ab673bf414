import { type TriedChange, triedFixes } from '@gotc/checker/internal'
import type { Finding, Snapshot } from '@gotc/project'
import { build, go, type Rewriter } from '@gotc/rewrite'
import type { CallExpr, File } from '@gotc/syntax'
import { nodesAt } from '../focus/ancestors'
import type { Unit } from '../focus/unit'
import { type Remedy, rewritten } from './fix'

/** The changes that `explain` has found to make a use of a generic valid. */
export function explained({ experiments }: Snapshot, unit: Unit, { source }: Finding): Remedy[] {
  return triedFixes(unit, unit.file, source.pos).flatMap(([sentence, change]) =>
    rewritten(sentence.replace(/(?<!\.\.)\.$/, ''), unit, unit.file, experiments, (rewriter) => make(change, rewriter)),
  )
}

function make(change: TriedChange, rewriter: Rewriter): Rewriter {
  const { expression } = change
  switch (change.kind) {
    case 'address':
      return rewriter.replace(expression, go.expr`&${expression}`)
    case 'indirection':
      return rewriter.replace(expression, go.expr`*${expression}`)
    case 'slice':
      return rewriter.replace(expression, go.expr`${expression}[:]`)
    case 'conversion':
      return rewriter.replace(expression, go.expr`${change.type}(${expression})`)
    case 'typeArguments':
      return rewriter.replace(expression, go.expr`${change.name}[${change.types}]`)
    case 'spread': {
      const call = callOf(rewriter.file, change)
      return call ? rewriter.replace(call, build.CallExpr({ ...call, ellipsis: true })) : rewriter
    }
  }
}

function callOf(file: File, { expression }: TriedChange): CallExpr | undefined {
  const calls = nodesAt(file, expression.pos).filter((node) => node.kind === 'CallExpr')
  return calls.find(({ args }) => args.includes(expression))
}
