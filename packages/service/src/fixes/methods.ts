// For a value whose type does not implement the interface that is needed.
import { refusalsOf } from '@gotc/checker/internal'
import type { Finding, Snapshot } from '@gotc/project'
import { build, go, ident, typeExpr } from '@gotc/rewrite'
import { type Expr, expressionString, type FuncDecl, type FuncType } from '@gotc/syntax'
import {
  type Func,
  isInterface,
  isTypeParam,
  type Named,
  Pointer,
  Signature,
  type Type,
  typeString,
  unalias,
} from '@gotc/types'
import { implementsInterface, missingMethods } from '@gotc/typesets'
import { nodesAt } from '../focus/ancestors'
import type { Unit } from '../focus/unit'
import { type Remedy, rewritten } from './fix'

export function unimplemented({ experiments }: Snapshot, unit: Unit, { source }: Finding): Remedy[] {
  const { file, info } = unit
  const [expression, refusal] = [...refusalsOf(info)].find(([it]) => it.pos === source.pos && isIn(unit, it)) ?? []
  if (!expression || !refusal || !isInterface(refusal.target) || isTypeParam(refusal.target)) return []
  const { type, target } = refusal
  const isAddressable = info.types.get(expression)?.mode === 'variable' || expression.kind === 'CompositeLit'
  if (isAddressable && implementsInterface(new Pointer(type), target)) {
    const title = `Take the address of ${expressionString(expression)}`
    return rewritten(title, unit, file, experiments, (it) => it.replace(expression, go.expr`&${expression}`))
  }
  return declareMethods(unit, type, target, experiments)
}

/** Offsets count in each file. */
function isIn({ file }: Unit, expression: Expr): boolean {
  return nodesAt(file, expression.pos).includes(expression)
}

function declareMethods(unit: Unit, type: Type, target: Type, experiments: readonly string[]): Remedy[] {
  const actual = unalias(type)
  const named = actual.kind === 'Pointer' ? unalias(actual.element) : actual
  if (named.kind !== 'Named' || named.object.parent !== unit.package.scope) return []
  const mismatches = missingMethods(type, target)
  const canBeAdded = mismatches.every(
    ({ problem, method }) =>
      (problem === 'missing' || problem === 'wrongCase') && (method.exported || method.package === unit.package),
  )
  const { kind } = named.underlying
  const home = unit.files.find((file) => file === named.object.file)
  if (!home || mismatches.length === 0 || !canBeAdded || kind === 'Interface' || kind === 'Pointer') return []

  const marks = [named.object, ...named.origin.methods].flatMap(({ file, pos }) => (file === home ? pos : []))
  const last = home.decls.findLast(({ pos, end }) => marks.some((mark) => pos <= mark && mark < end))
  const interfaceName = typeString(target, unit.qualifier)
  const title = `Declare the missing methods of ${interfaceName}`
  const stubs = (): FuncDecl[] => mismatches.map(({ method }) => stub(method, named, actual !== named))
  return last ? rewritten(title, unit, home, experiments, (rewriter) => rewriter.insertAfter(last, stubs())) : []
}

function stub({ name, signature }: Func, named: Named, isPointer: boolean): FuncDecl {
  const { object, typeParams } = named.origin
  const typeNames = typeParams.map((typeParam) => ident(typeParam.object.name))
  const base = typeNames.length > 0 ? go.type`${ident(object.name)}[${typeNames}]` : ident(object.name)
  const receiver = build.Field({ names: receiverNames(named, signature), type: isPointer ? go.type`*${base}` : base })
  const type = typeExpr(new Signature(signature.params, signature.results, signature.variadic))
  const body = build.BlockStmt({ list: go.stmts`panic("unimplemented")` })
  return build.FuncDecl({ recv: [receiver], name, type: type as FuncType, body })
}

/** As the other methods have it, else the type's initial. There is none if a parameter has that name. */
function receiverNames({ origin, object }: Named, { params, results }: Signature): string[] {
  const used = origin.methods.map(({ signature }) => signature.receiver?.name).find((name) => name && name !== '_')
  const name = used ?? [...object.name][0].toLowerCase()
  return [...params, ...results].some((variable) => variable.name === name) ? [] : [name]
}
