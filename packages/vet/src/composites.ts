import type { Analyzer, SuggestedFix } from '@gotc/analysis'
import type { CompositeLit } from '@gotc/syntax'
import { type Package, type Struct, type Type, unalias } from '@gotc/types'
import { typesIn } from './support/types'

/** Structs of the standard library that will get no more fields. */
const FROZEN = new RegExp(
  `^(?:${[
    String.raw`image\.(?:Point|Rectangle|Uniform)`,
    String.raw`image/color\.(?:(?:Alpha|Gray)(?:16)?|N?RGBA(?:64)?|CMYK|YCbCr|NYCbCrA)`,
    String.raw`testing\.Internal(?:Benchmark|Example|FuzzTarget|Test)`,
    String.raw`unicode\.Range(?:16|32)`,
  ].join('|')})$`,
)

/** Finds `net.IPNet{ip, mask}`. */
export const composites: Analyzer<void> = {
  name: 'composites',
  doc: "Finds literals of another package's struct that do not name their fields.",
  run(pass): void {
    for (const literal of pass.inspector.preorder('CompositeLit')) {
      if (literal.elts.length === 0 || literal.elts[0].kind === 'KeyValueExpr') continue
      const type = pass.info.typeOf(literal)
      // Like go vet, it takes the first term of a type parameter for all.
      const first = type && typesIn(type).at(0)
      const struct = first && withoutPointer(first.underlying).underlying
      if (!first || struct?.kind !== 'Struct' || !isForeign(first, pass.package) || FROZEN.test(`${type}`)) continue
      pass.report(literal, `${type} struct literal uses unkeyed fields`, { fixes: addedKeys(literal, struct) })
    }
  },
}

/** An element of `[]*T{{1, 2}}` has the pointer type. */
function withoutPointer(type: Type): Type {
  const actual = unalias(type)
  return actual.kind === 'Pointer' ? unalias(actual.element) : actual
}

/** A package and its external tests change together. */
function isForeign(type: Type, home: Package): boolean {
  const named = withoutPointer(type)
  const tested = (pkg: Package | null): string | undefined => pkg?.path.replace(/_test$/, '')
  return named.kind === 'Named' && tested(named.object.package) !== tested(home)
}

function addedKeys({ elts }: CompositeLit, { fields }: Struct): SuggestedFix[] {
  if (elts.length !== fields.length || !fields.every(({ exported }) => exported)) return []
  const edits = elts.map(({ pos }, index) => ({ pos, end: pos, text: `${fields[index].name}: ` }))
  return [{ message: 'Add field names to struct literal', edits }]
}
