// How well an object suits a wish. Points add up across the ranking, and each stands for about a doubling of the odds.
import { BasicInfo, type GoObject, isBasic, isTypeParam, isValid, Pointer, type Type, unalias } from '@gotc/types'
import { assignable, coreType, declaredMembers, identical, lookupFieldOrMethod, typeSetOf } from '@gotc/typesets'
import type { Site } from './site'
import type { Wish } from './wish'

const EXACT = 6
const ASSIGNABLE = 5
/** An untyped constant fits many types, and a type of the right kind may still be the wrong one. */
const LOOSE = 3
/** What can be selected from it fits. */
const INDIRECT = 2
const OUT_OF_PLACE = -12

export function fitOf(object: GoObject, wish: Wish, site: Site): number {
  if (wish.member !== undefined) return hasMember(object, wish.member, site) ? EXACT * 2 : 0
  return roleFit(object, wish) + typeFit(object, wish) + nameFit(object.name, wish.name)
}

function hasMember(object: GoObject, name: string, site: Site): boolean {
  if (object.kind === 'PkgName') return object.imported.scope.lookup(name) !== undefined
  return lookupFieldOrMethod(object.type, true, site.package, name).object !== undefined
}

function roleFit(object: GoObject, { role, isCalled, isSet }: Wish): number {
  const { kind } = object
  if (role === 'type') return kind === 'TypeName' ? 0 : kind === 'PkgName' ? -1 : OUT_OF_PLACE
  if (isSet) return kind === 'Var' ? 0 : OUT_OF_PLACE
  const core = coreType(object.type)
  const signature = kind !== 'TypeName' && core?.kind === 'Signature' ? core : undefined
  if (isCalled && !signature && kind !== 'Builtin' && kind !== 'TypeName') return OUT_OF_PLACE
  if (role !== 'statement') return signature?.results.length === 0 ? -4 : kind === 'TypeName' ? -1 : 0
  if (kind === 'TypeName' || kind === 'Const' || kind === 'Nil') return OUT_OF_PLACE / 2
  return signature === undefined ? 0 : signature.results.length === 0 ? 2 : -1
}

function typeFit(object: GoObject, wish: Wish): number {
  const { type } = object
  switch (object.kind) {
    case 'PkgName': {
      const wanted = wish.type && baseOf(wish.type)
      return wanted?.kind === 'Named' && wanted.object.package === object.imported ? LOOSE : wish.type ? 1 : 0
    }
    case 'Builtin':
      return builtinFit(object.name, wish)
    case 'TypeName': {
      const fit = Math.max(valueFit(type, wish), valueFit(new Pointer(type), wish))
      // A literal is a common way to a value, and a conversion a rare one.
      return wish.role === 'type' ? fit : Math.min(fit, type.underlying.kind === 'Basic' ? INDIRECT : ASSIGNABLE)
    }
    default: {
      const direct = wish.isCalled ? 0 : valueFit(type, wish)
      const core = coreType(type)
      if (core?.kind === 'Signature') return Math.max(direct, callFit(core.results, wish))
      return direct > 0 || !leadsTo(type, wish) ? direct : INDIRECT
    }
  }
}

function callFit(results: readonly { type: Type }[], wish: Wish): number {
  if (wish.count !== undefined && wish.count > 1) return results.length === wish.count ? ASSIGNABLE : 0
  const fit = results.length > 0 ? valueFit(results[0].type, wish) : 0
  return results.length > 1 ? fit - 3 : fit > 0 && !wish.isCalled ? fit - 1 : fit
}

function builtinFit(name: string, { type }: Wish): number {
  const core = type && coreType(type)
  if (core === undefined) return 0
  if (name === 'len' || name === 'cap') return isBasic(core, BasicInfo.Integer) ? LOOSE : 0
  if (name === 'make') return core.kind === 'Slice' || core.kind === 'Map' || core.kind === 'Chan' ? LOOSE : 0
  return core.kind === (name === 'append' ? 'Slice' : name === 'new' ? 'Pointer' : undefined) ? ASSIGNABLE : 0
}

function valueFit(type: Type, { type: wanted, kinds }: Wish): number {
  if (!isValid(type)) return 0
  const kind = coreType(type)?.kind
  if (wanted === undefined) return kind && kinds?.includes(kind) ? LOOSE + 1 : 0
  if (takesAnything(wanted)) return 0
  if (identical(type, wanted)) return EXACT
  if (assignable(type, wanted)) return type.kind === 'Basic' && /^untyped (?!nil)/.test(type.name) ? LOOSE : ASSIGNABLE
  if (isBasic(wanted, BasicInfo.Untyped)) return assignable(wanted, type) ? ASSIGNABLE : 0
  // A parameter such as `[]T` still has the callee's type parameters in it, so its form is all there is to go by.
  return kind !== 'Basic' && kind === coreType(wanted)?.kind ? INDIRECT : 0
}

function takesAnything(type: Type): boolean {
  return !isTypeParam(type) && type.underlying.kind === 'Interface' && typeSetOf(type.underlying).isAll
}

function leadsTo(type: Type, wish: Wish): boolean {
  if (wish.type === undefined && wish.kinds === undefined && (wish.count ?? 1) === 1) return false
  for (const member of declaredMembers(type)) {
    const fit = member.kind === 'Func' ? callFit(member.signature.results, wish) : valueFit(member.type, wish)
    if (fit >= LOOSE) return true
  }
  return false
}

function baseOf(type: Type): Type {
  const actual = unalias(type)
  return actual.kind === 'Pointer' ? unalias(actual.element) : actual
}

/** A value tends to be called what it is for: `Timeout: config.timeout`. */
function nameFit(name: string, wanted: string | undefined): number {
  if (!wanted) return 0
  const [a, b] = [name.toLowerCase(), wanted.toLowerCase()]
  return a === b ? 4 : Math.min(a.length, b.length) > 2 && (a.includes(b) || b.includes(a)) ? 2 : 0
}
