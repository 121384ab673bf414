// A function type is to functions what an interface is to types, but only within one package is it worth telling.
import { calleeOf } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import type { CallExpr, Node, Span } from '@gotc/syntax'
import type { Type } from '@gotc/types'
import { coreType } from '@gotc/typesets'
import { locationIn } from '../focus/location'
import type { Subject } from '../focus/subject'
import type { Unit } from '../focus/unit'
import { mayBeIdentical, shapeOf } from '../indexes/shapes'
import type { Location } from '../places'

/** The signature of a function that is defined, or else one that is wanted: by a function type or a call of a value. */
export interface FunctionRole {
  readonly shape: string
  readonly isDefinition: boolean
}

/** For a caret that touches a `func`, or the opening parenthesis of a call of a function value. */
export function functionRoleAt({ nodes, unit, offset }: Subject): FunctionRole | undefined {
  for (const [depth, node] of nodes.entries()) {
    const token = tokenOf(node)
    const role = token && token.pos <= offset && offset <= token.end && roleOf(node, nodes[depth + 1], unit)
    if (role) return role
  }
  return undefined
}

/** The tokens of the package that have the other role, and a signature that fits. It needs all of the package's facts. */
export function functionCounterparts(unit: Unit, own: FunctionRole): Location[] {
  const found: Location[] = []
  for (const file of unit.files) {
    inspect(file, (node, parent) => {
      const token = tokenOf(node)
      const role = token && roleOf(node, parent, unit)
      if (role && role.isDefinition !== own.isDefinition && mayBeIdentical(role.shape, own.shape))
        found.push(locationIn(file, token))
    })
  }
  return found
}

function tokenOf(node: Node): Span | undefined {
  if (node.kind === 'CallExpr') return { pos: node.lparen, end: node.lparen + 1 }
  return node.kind === 'FuncType' && node.func >= 0 ? { pos: node.func, end: node.func + 'func'.length } : undefined
}

function roleOf(node: Node, parent: Node | undefined, unit: Unit): FunctionRole | undefined {
  const role = (type: Type | undefined, isDefinition: boolean): FunctionRole | undefined => {
    const signature = type && coreType(type)
    return signature?.kind === 'Signature' ? { shape: shapeOf(signature), isDefinition } : undefined
  }
  const { info } = unit
  if (node.kind === 'CallExpr') return callsValue(node, unit) ? role(info.typeOf(node.fun), false) : undefined
  if (parent?.kind === 'FuncDecl') return role(info.typeOf(parent.name), true)
  if (parent?.kind === 'FuncLit') return role(info.typeOf(parent), true)
  return node.kind === 'FuncType' ? role(info.typeOf(node), false) : undefined
}

function callsValue(call: CallExpr, { info }: Unit): boolean {
  const kind = calleeOf(info, call)?.kind
  return kind !== 'Func' && kind !== 'Builtin' && info.types.get(call.fun)?.mode !== 'type'
}
