// What a call asks of its arguments.
import { type CallExpr, type Expr, NO_POS, type Node } from '@gotc/syntax'
import { basicTypes, type Signature, type Type } from '@gotc/types'
import { coreType } from '@gotc/typesets'
import { objectOf, type Site, typeOf } from './site'
import { CHANNELS, COLLECTIONS, TYPE, VALUE, type Wish } from './wish'

export function ofArgument(site: Site, call: CallExpr, argument: Node): Wish {
  const index = call.args.indexOf(argument as Expr)
  const callee = objectOf(site, call.fun)
  if (callee?.kind === 'Builtin') return ofBuiltinArgument(site, callee.name, call, index)
  const isConversion = callee?.kind === 'TypeName' || site.info.types.get(call.fun)?.mode === 'type'
  const type = typeOf(site, call.fun)
  const core = type && coreType(type)
  if (isConversion) return { role: 'value', kinds: core && [core.kind] }
  return core?.kind === 'Signature' ? ofParameter(core, index, call.ellipsis !== NO_POS) : VALUE
}

function ofParameter({ params, variadic }: Signature, index: number, isSpread: boolean): Wish {
  const isRest = variadic && index >= params.length - 1
  const parameter = params.at(isRest ? -1 : index)
  if (parameter === undefined) return VALUE
  const { type, name } = parameter
  return { role: 'value', name, type: isRest && !isSpread && type.kind === 'Slice' ? type.element : type }
}

function ofBuiltinArgument(site: Site, name: string, { args, ellipsis }: CallExpr, index: number): Wish {
  const ofType = (type: Type | undefined): Wish => ({ role: 'value', type })
  const first = index > 0 ? typeOf(site, args[0]) : undefined
  const core = first && coreType(first)
  switch (name) {
    case 'new':
      return TYPE
    case 'make':
      return index === 0 ? { role: 'type', kinds: ['Slice', 'Map', 'Chan'] } : ofType(basicTypes.int)
    case 'len':
    case 'cap':
    case 'clear':
      return { role: 'value', kinds: COLLECTIONS }
    case 'close':
      return { role: 'value', kinds: CHANNELS }
    case 'append':
    case 'copy':
      if (core?.kind !== 'Slice') return { role: 'value', kinds: ['Slice'] }
      return ofType(name === 'append' && ellipsis === NO_POS ? core.element : first)
    case 'delete':
      return core?.kind === 'Map' ? ofType(core.key) : { role: 'value', kinds: ['Map'] }
    default:
      return ofType(first)
  }
}
