/**
 * A region is code that runs on a goroutine of its own: what a go statement starts, or a subtest. The code of a region
 * leaves out the regions inside it.
 */
import { type Analyzer, calleeIn, calleeOf, importsPackage, type Pass, unparen } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import type { CallExpr, Expr, FuncDecl, GoStmt, Node } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'
import { initialValueOf } from './support/definitions'

const ENDS_TEST = /^(?:common|TB)\.(?:FailNow|Fatalf?|Skip(?:f|Now)?)$/

/** Finds `go func() { t.Fatal(err) }()`. */
export const testinggoroutine: Analyzer<void> = {
  name: 'testinggoroutine',
  doc: 'Finds calls of t.Fatal and the like from a goroutine that a test starts.',
  run(pass): void {
    if (!importsPackage(pass, 'testing')) return
    const { starts, subtests } = concurrencyIn(pass)
    if (starts.length === 0) return
    const declarations = new Map<GoObject | undefined, FuncDecl>()
    for (const func of pass.inspector.preorder('FuncDecl')) declarations.set(pass.info.defs.get(func.name), func)
    const goroutines = starts.map(
      (start) => declarations.get(calleeOf(pass.info, start.call)) ?? literalOf(pass, start.call.fun, start),
    )
    const regions = new Set([...goroutines, ...subtests.map((run) => subtestOf(pass, run))])
    for (const [index, region] of goroutines.entries()) {
      inspect(region, (node) => {
        if (node !== region && regions.has(node)) return false
        if (node.kind === 'CallExpr') checkCall(pass, node, starts[index])
        return true
      })
    }
  },
}

/** The go statements and the calls of `Run`, outside the functions that are not given a test or a benchmark. */
function concurrencyIn({ inspector, info }: Pass): { starts: GoStmt[]; subtests: CallExpr[] } {
  const starts: GoStmt[] = []
  const subtests: CallExpr[] = []
  inspector.inspect(['FuncDecl', 'GoStmt', 'CallExpr'], ({ node }) => {
    if (node.kind === 'FuncDecl') return node.type.params.list.some(({ type }) => isTestParameter(type))
    if (node.kind === 'GoStmt') starts.push(node)
    else if (node.args.length === 2 && /^[TB]\.Run$/.test(calleeIn(info, node, 'testing') ?? '')) subtests.push(node)
    return true
  })
  return { starts, subtests }
}

/** Like go vet, it goes by the spelling. */
function isTestParameter(type: Expr): boolean {
  if (type.kind !== 'StarExpr' || type.x.kind !== 'SelectorExpr') return false
  const { x, sel } = type.x
  return x.kind === 'Ident' && x.name === 'testing' && (sel.name === 'T' || sel.name === 'B')
}

/** The function literal that a variable starts as. */
function literalOf(pass: Pass, func: Expr, otherwise: Node): Node {
  const value = initialValueOf(pass, unparen(func))
  return value?.kind === 'FuncLit' ? value : otherwise
}

function subtestOf(pass: Pass, run: CallExpr): Node {
  const func = unparen(run.args[1])
  return func.kind === 'FuncLit' ? func : literalOf(pass, func, run)
}

function checkCall(pass: Pass, call: CallExpr, start: GoStmt): void {
  const method = unparen(call.fun)
  if (method.kind !== 'SelectorExpr' || !ENDS_TEST.test(calleeIn(pass.info, call, 'testing') ?? '')) return
  const receiver = unparen(method.x)
  const variable = receiver.kind === 'Ident' ? pass.info.uses.get(receiver) : undefined
  if (variable?.kind !== 'Var') return
  const name = `(${variable.type}).${method.sel.name}`
  const started = unparen(start.call.fun)
  const remark = started.kind === 'Ident' ? ` (${started.name} calls ${name})` : ''
  pass.report(started.kind === 'FuncLit' ? call : start, `call to ${name} from a non-test goroutine${remark}`)
}
