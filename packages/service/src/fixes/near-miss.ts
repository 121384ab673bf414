import type { Finding, Snapshot } from '@gotc/project'
import { ident } from '@gotc/rewrite'
import { nodesAt } from '../focus/ancestors'
import type { Unit } from '../focus/unit'
import { type Remedy, rewritten } from './fix'

/** The checker has found a name that is spelled nearly the same. */
export function nearMiss({ experiments }: Snapshot, unit: Unit, { suggestion, source }: Finding): Remedy[] {
  const [name] = nodesAt(unit.file, source.pos)
  if (suggestion === undefined || name.kind !== 'Ident') return []
  const title = `Change ${name.name} to ${suggestion}`
  return rewritten(title, unit, unit.file, experiments, (rewriter) => rewriter.replace(name, ident(suggestion)))
}
