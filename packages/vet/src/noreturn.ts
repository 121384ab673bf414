import { type Analyzer, type Block, calleeOf, controlFlowGraph, type Pass } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import type { BlockStmt, CallExpr } from '@gotc/syntax'
import { type Func, fullName, type GoObject } from '@gotc/types'
import { standardFacts } from './standard-facts.generated'

/** Says whether control can come back from a call. It suits `controlFlowGraph`. */
export type MayReturn = (call: CallExpr) => boolean

/** Functions that end the goroutine or the process by means that their bodies do not show. */
const KNOWN_TO_STOP = new Set([
  ...members('syscall', 'Exit ExitProcess ExitThread'),
  ...members('runtime', 'Goexit exit fatalpanic fatalthrow'),
  ...members('(*go.uber.org/zap.Logger)', 'Fatal Panic'),
  ...members('(*go.uber.org/zap.SugaredLogger)', 'Fatal Fatalf Fatalw Panic Panicf Panicw'),
  ...members('(*github.com/sirupsen/logrus.Logger)', 'Exit Panic Panicf Panicln'),
  ...members('(*github.com/sirupsen/logrus.Entry)', 'Panicf Panicln'),
  ...['k8s.io/klog', 'k8s.io/klog/v2'].flatMap((path) =>
    members(path, 'Exit ExitDepth Exitf Exitln Fatal FatalDepth Fatalf Fatalln'),
  ),
])

/** The compiler replaces these, whose bodies only panic. */
const KNOWN_TO_RETURN = new Set(['internal/abi.EscapeNonString', 'hash/maphash.Comparable'])

/** The bare names in those lists, which spare most functions the writing of their full name. */
const KNOWN_NAMES = new Set([...KNOWN_TO_STOP, ...KNOWN_TO_RETURN].map((name) => name.split('.').at(-1)))

const PASSABLE = new Set(['AssignStmt', 'DeclStmt', 'IncDecStmt', 'GoStmt', 'RangeStmt'])

function members(owner: string, names: string): string[] {
  return names.split(' ').map((name) => `${owner}.${name}`)
}

/** Works out which functions never return, such as `log.Fatal`. It reports nothing, and is there to be required. */
export const noreturn: Analyzer<MayReturn, true> = {
  name: 'noreturn',
  doc: 'Works out which functions never return.',
  usesFacts: true,
  factsByFunction: true,
  presetFacts: (path) => standardFacts.noreturn.get(path),
  run(pass): MayReturn {
    const mayReturn: MayReturn = (call) => {
      const direct = pass.info.objectOf(call.fun)
      if (direct?.kind === 'Builtin') return direct.name !== 'panic'
      const callee = calleeOf(pass.info, call)
      // Like go vet, it draws no conclusion about a method of an instantiated type.
      if (callee?.kind !== 'Func' || callee.origin !== callee) return true
      return callee.signature.receiver?.type.underlying.kind === 'Interface' || !pass.importFact(callee)
    }
    for (const [func, body] of calleesFirst(pass)) {
      const name = KNOWN_NAMES.has(func.name) ? fullName(func) : ''
      if (KNOWN_TO_RETURN.has(name)) continue
      if (KNOWN_TO_STOP.has(name) || (body && isDeadEnd(body, mayReturn))) pass.exportFact(func, true)
    }
    return mayReturn
  },
}

/** Most bodies have a way out that passes no call, and then nothing need be found out about the callees. */
function isDeadEnd(body: BlockStmt, mayReturn: MayReturn): boolean {
  if (plainlyLeaves(body, true)) return false
  return [() => false, mayReturn].every((returns) => !controlFlowGraph(body, returns).blocks.some(isWayOut))
}

/** Finds the commonest ways out without a graph: those that pass only statements which cannot stop or jump. */
function plainlyLeaves({ list }: BlockStmt, leavesAtEnd: boolean): boolean {
  for (const statement of list) {
    if (statement.kind === 'ReturnStmt' || statement.kind === 'DeferStmt') return true
    if (statement.kind === 'IfStmt' && statement.init?.kind !== 'ExprStmt') {
      if (plainlyLeaves(statement.body, false)) return true
      if (statement.else !== null) return false
    } else if (!PASSABLE.has(statement.kind)) return false
  }
  return leavesAtEnd
}

/** A deferred call may recover from a panic. */
function isWayOut({ live, exit, nodes }: Block): boolean {
  return live && (exit !== undefined || nodes.some(({ kind }) => kind === 'DeferStmt'))
}

/** The package's functions, each after those that it calls as statements, except where calls lead in a circle. */
function* calleesFirst(pass: Pass): Generator<[Func, BlockStmt | null]> {
  const unvisited = new Map<GoObject | undefined, { func: Func; body: BlockStmt | null; cursor: Cursor }>()
  for (const cursor of pass.inspector.cursors('FuncDecl')) {
    const func = pass.info.defs.get(cursor.node.name)
    if (func?.kind === 'Func') unvisited.set(func, { func, body: cursor.node.body, cursor })
  }
  // A stack of its own, since chains of calls can be of any length.
  const stack: { done?: [Func, BlockStmt | null]; callees: Iterator<GoObject | undefined> }[] = [
    { callees: unvisited.keys() },
  ]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.callees.next()
    if (next.done) {
      stack.pop()
      if (top.done) yield top.done
      continue
    }
    const found = unvisited.get(next.value)
    unvisited.delete(next.value)
    if (found) stack.push({ done: [found.func, found.body], callees: calledAsStatements(pass, found.cursor) })
  }
}

function* calledAsStatements({ info }: Pass, declaration: Cursor): Generator<GoObject | undefined> {
  for (const { x } of declaration.preorder('ExprStmt')) if (x.kind === 'CallExpr') yield calleeOf(info, x)
}
