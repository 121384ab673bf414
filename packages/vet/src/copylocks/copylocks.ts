import { type Analyzer, isAtLeast, type Pass, textOf, unparen } from '@gotc/analysis'
import { type CallExpr, type Expr, type Field, Token } from '@gotc/syntax'
import { isBlank } from '../support/expressions'
import { LockFinder } from './lock-finder'

/** These look only at the type of their argument. */
const UNEVALUATING_BUILTINS = new Set(['len', 'cap', 'Sizeof', 'Offsetof', 'Alignof'])

/** Finds copies of values that hold a lock. */
export const copylocks: Analyzer<void> = {
  name: 'copylocks',
  doc: 'Finds values that contain a lock, such as a sync.Mutex, and are copied.',
  run(pass): void {
    const { inspector, info } = pass
    const locks = new LockFinder()
    const checkType = (where: Expr, describe: () => string): void => {
      const path = locks.pathIn(info.typeOf(where))
      if (path) pass.report(where, `${describe()}: ${path}`)
    }
    const copiesLock = (value: Expr): boolean =>
      !makesValue(value) && locks.pathIn(info.typeOf(value)) !== undefined && info.types.get(value)?.mode !== 'type'
    const checkValue = (value: Expr, describe: () => string): void => {
      if (copiesLock(value)) checkType(value, describe)
    }
    const checkParameters = (name: string, fields: readonly Field[]): void => {
      for (const { type } of fields) checkType(type, () => `${name} passes lock by value`)
    }

    for (const { lhs, rhs } of inspector.preorder('AssignStmt'))
      for (const [index, value] of rhs.entries())
        checkValue(value, () => `assignment copies lock value to ${textOf(pass, lhs[index])}`)
    for (const { names, values } of inspector.preorder('ValueSpec'))
      for (const [index, value] of values.entries())
        checkValue(value, () => `variable declaration copies lock value to ${names[index].name}`)
    for (const { elts } of inspector.preorder('CompositeLit'))
      for (const element of elts) {
        const value = element.kind === 'KeyValueExpr' ? element.value : element
        checkValue(value, () => `literal copies lock value from ${textOf(pass, value)}`)
      }
    for (const { results } of inspector.preorder('ReturnStmt'))
      for (const value of results) checkValue(value, () => 'return copies lock value')
    for (const call of inspector.preorder('CallExpr'))
      for (const value of evaluatedArguments(pass, call))
        checkValue(value, () => `call of ${textOf(pass, call.fun)} copies lock value`)
    // Results are left alone: returning a zero value is fine, and any other is found at its return statement.
    for (const { name, recv, type } of inspector.preorder('FuncDecl'))
      checkParameters(name.name, [...(recv?.list ?? []), ...type.params.list])
    for (const { type } of inspector.preorder('FuncLit')) checkParameters('func', type.params.list)
    for (const { key, value } of inspector.preorder('RangeStmt'))
      for (const variable of [key, value])
        if (variable && !isBlank(variable)) checkType(variable, () => `range var ${textOf(pass, variable)} copies lock`)
    for (const { init } of inspector.preorder('ForStmt')) {
      // Since Go 1.22, each iteration has its own copy of these variables. A copy in `init` is reported already.
      if (init?.kind !== 'AssignStmt' || init.tok !== Token.Define || init.rhs.some(copiesLock)) continue
      for (const variable of init.lhs)
        if (!isBlank(variable) && locks.pathIn(info.typeOf(variable)) && isAtLeast(pass, init, 22))
          checkType(variable, () => `for loop iteration copies lock value to ${textOf(pass, variable)}`)
    }
  },
}

/** A literal, or what a call gives, is taken to be new, so that no one can hold its lock yet. */
function makesValue(expression: Expr): boolean {
  const value = unparen(expression)
  if (value.kind === 'StarExpr') return unparen(value.x).kind === 'CallExpr'
  return value.kind === 'BasicLit' || value.kind === 'CompositeLit' || value.kind === 'CallExpr'
}

function evaluatedArguments({ info }: Pass, call: CallExpr): readonly Expr[] {
  const callee = info.objectOf(call.fun)
  return callee?.kind === 'Builtin' && UNEVALUATING_BUILTINS.has(callee.name) ? [] : call.args
}
