import { type Analyzer, type Block, controlFlowGraph, importsPackage, type Pass } from '@gotc/analysis'
import { type Cursor, inspect } from '@gotc/inspector'
import type { AssignStmt, BlockStmt, CallExpr, FuncDecl, FuncLit, Node, ValueSpec } from '@gotc/syntax'
import type { Var } from '@gotc/types'
import { noreturn } from './noreturn'

const CANCELLABLE = /^With(?:Cancel|Timeout|Deadline)(?:Cause)?$/

type Definition = AssignStmt | ValueSpec

/** Finds contexts that are never cancelled. */
export const lostcancel: Analyzer<void> = {
  name: 'lostcancel',
  doc: 'Finds a cancel function of a context that is discarded, or unused on some path.',
  requires: [noreturn],
  run(pass): void {
    if (!importsPackage(pass, 'context')) return
    for (const [variable, { definition, owner }] of lastDefinitions(pass)) {
      const exit = owner.body && exitWithoutUse(pass, owner.body, variable, definition)
      if (!exit) continue
      const file = pass.fileOf(owner)
      const { name } = variable
      const { line } = file.position(definition.pos)
      pass.report(definition, `the ${name} function is not used on all paths (possible context leak)`)
      pass.report(
        exit === 'end' ? { file, pos: owner.end - 1, end: owner.end } : exit,
        `this return statement may be reached without using the ${name} var defined on line ${line}`,
      )
    }
  },
}

/** Where each local variable last gets a cancel function. Those that get none, being discarded, are reported. */
function lastDefinitions(pass: Pass): Map<Var, { definition: Definition; owner: FuncDecl | FuncLit }> {
  const definitions = new Map<Var, { definition: Definition; owner: FuncDecl | FuncLit }>()
  for (const call of pass.inspector.cursors('CallExpr')) {
    const maker = makerName(pass, call.node)
    const definition = maker ? definitionBy(call) : undefined
    const owner = definition && call.closest('FuncDecl', 'FuncLit')?.node
    if (!definition || !owner) continue
    const target = (definition.kind === 'AssignStmt' ? definition.lhs : definition.names).at(1)
    if (target?.kind !== 'Ident') continue
    const variable = pass.info.objectOf(target)
    if (target.name === '_') {
      const advice = 'should be called, not discarded, to avoid a context leak'
      pass.report(target, `the cancel function returned by context.${maker} ${advice}`)
    } else if (variable?.kind === 'Var' && isDeclaredIn(variable, owner) && !endsProgram(pass, owner))
      definitions.set(variable, { definition, owner })
  }
  return definitions
}

function makerName({ info }: Pass, { fun }: CallExpr): string | undefined {
  if (fun.kind !== 'SelectorExpr' || !CANCELLABLE.test(fun.sel.name)) return undefined
  const owner = info.objectOf(fun.x)
  return owner?.kind === 'PkgName' && owner.imported.path === 'context' ? fun.sel.name : undefined
}

function definitionBy({ parent }: Cursor): Definition | undefined {
  return parent?.node.kind === 'AssignStmt' || parent?.node.kind === 'ValueSpec' ? parent.node : undefined
}

/** A variable from further out may be used after the function has returned. */
function isDeclaredIn({ varKind, pos }: Var, owner: Node): boolean {
  return varKind !== 'package' && owner.pos <= pos && pos < owner.end
}

function endsProgram(pass: Pass, owner: FuncDecl | FuncLit): boolean {
  return pass.package.name === 'main' && owner.kind === 'FuncDecl' && !owner.recv && owner.name.name === 'main'
}

/** Searches depth first from the definition for a way out of the function that never mentions the variable. */
function exitWithoutUse(pass: Pass, body: BlockStmt, variable: Var, definition: Definition): Block['exit'] {
  const { blocks } = controlFlowGraph(body, pass.resultOf(noreturn))
  const start = blocks.find(({ nodes }) => nodes.includes(definition))
  if (!start) return undefined
  const pending: Block[] = [{ ...start, nodes: start.nodes.slice(start.nodes.indexOf(definition) + 1) }]
  const visited = new Set<Block>()
  for (let block = pending.pop(); block; block = pending.pop()) {
    if (visited.has(block) || block.nodes.some((node) => uses(pass, node, variable))) continue
    visited.add(block)
    const { exit } = block
    if (!exit) pending.push(...block.successors.toReversed())
    else if (!(variable.varKind === 'result' && (exit === 'end' || exit.results.length === 0))) return exit
  }
  return undefined
}

function uses({ info }: Pass, root: Node, variable: Var): boolean {
  let found = false
  inspect(root, (node) => {
    found ||= node.kind === 'Ident' && info.uses.get(node) === variable
    return !found
  })
  return found
}
