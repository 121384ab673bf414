// The functions that `go test` calls. It knows them by their names, and wants their types spelled in one way.
import type { PackageNode } from '@gotc/loader'
import { isTestFile } from '@gotc/loader/internal'
import type { FuncDecl } from '@gotc/syntax'
import { isValid, unalias } from '@gotc/types'
import { type Spot, spotOf } from '../support/refusal'
import type { Site } from '../support/site'
import type { Subject } from '../support/subject'

const TEST_NAME = /^(?:Test|Benchmark|Fuzz)(?!\p{Ll})/u

/** Gives the place of `TestMain`, if that is to run the tests. */
export function judgeTestFunctions(subject: Subject): Spot | undefined {
  if (!subject.node.forTest) return undefined
  let testMain: Spot | undefined
  for (const file of subject.files.filter(({ fileName }) => isTestFile(fileName))) {
    for (const func of file.decls) {
      if (func.kind !== 'FuncDecl' || func.recv || !TEST_NAME.test(func.name.name)) continue
      const { name } = func.name
      const spot = spotOf(file, { pos: func.pos, end: func.name.end })
      const wanted = name === 'TestMain' && !takes(subject, func, 'T') ? 'M' : name[0]
      const defect = func.type.typeParams
        ? 'test functions cannot have type parameters'
        : !takes(subject, func, wanted) && `must be: func ${name}(${wanted.toLowerCase()} *testing.${wanted})`
      if (defect) subject.refuse(spot, 'InvalidTestFunction', `wrong signature for ${name}, ${defect}`)
      else if (wanted === 'M') testMain = spot
    }
  }
  return testMain
}

/** A package and its external tests make one program. */
export function judgeTestMains(site: Site, testMainOf: (node: PackageNode) => Spot | undefined): void {
  const tested = new Set<string | undefined>()
  for (const node of site.graph.packages) {
    const spot = testMainOf(node)
    if (!spot) continue
    if (tested.has(node.forTest)) site.refuse(spot, 'InvalidTestFunction', 'multiple definitions of TestMain')
    tested.add(node.forTest)
  }
}

/** Whether a function takes only a pointer to this type of `testing`, by that name, and returns nothing. */
function takes({ pkg }: Subject, { name, type }: FuncDecl, typeName: string): boolean {
  const signature = pkg.scope.lookup(name.name)?.type
  // The checker has its own error for a name that is declared twice.
  if (signature?.kind !== 'Signature') return true
  const written = type.params.list.at(0)?.type
  if (signature.params.length !== 1 || signature.results.length > 0 || written?.kind !== 'StarExpr') return false
  const last = written.x.kind === 'SelectorExpr' ? written.x.sel : written.x
  if (last.kind !== 'Ident' || last.name !== typeName) return false
  const pointer = signature.params[0].type
  const base = pointer.kind === 'Pointer' ? unalias(pointer.element) : pointer
  if (!isValid(base.underlying)) return true
  return base.kind === 'Named' && base.object.package?.path === 'testing' && base.object.name === typeName
}
