/** All the ways in which a type falls short of an interface, where a diagnostic has only the first. */
import { comparableType, isInterface, isTypeParam, type Type, unalias } from '@gotc/types'
import {
  identical,
  isComparable,
  isStrictlyComparable,
  type MethodMismatch,
  type MissingMethodOptions,
  missingMethods,
  satisfies,
  typeSetOf,
} from '@gotc/typesets'
import { isPointerToInterface } from '@gotc/typesets/internal'
import type { ExplainedMethod, ExplainedProblem } from './explanation'
import type { Setting } from './setting'
import { admittedTuples } from './tuples'
import { listed, methodString } from './voice'

export type Shortfall = Pick<ExplainedProblem, 'methods' | 'reasons' | 'fixes'>

type Advice = Pick<Shortfall, 'reasons' | 'fixes'>

const NO_ADVICE: Advice = { reasons: [], fixes: [] }

/** Why `type` is not in the type set of the interface `target`. */
export function shortfallOf(setting: Setting, type: Type, target: Type): Shortfall {
  if (target.kind === 'TupleConstraint') {
    const reasons = [`The constraint admits ${admittedTuples(target)}, each of which must satisfy its entry.`]
    return { methods: [], reasons, fixes: ['Use a tuple that the constraint admits.'] }
  }
  const ofMethods = methodShortfall(setting, type, target)
  const parts = [ofMethods, termAdvice(setting, type, target), comparableAdvice(setting, type, target)]
  return {
    methods: ofMethods.methods,
    reasons: parts.flatMap((part) => part.reasons),
    fixes: parts.flatMap((part) => part.fixes),
  }
}

/** A change to the very call is more to the point than general advice, so it replaces that. */
export function withFixes(shortfall: Shortfall, fixes: readonly string[]): Shortfall {
  return fixes.length > 0 ? { ...shortfall, fixes } : shortfall
}

export function methodShortfall(setting: Setting, type: Type, target: Type, options?: MissingMethodOptions): Shortfall {
  const { say } = setting
  const methods = missingMethods(type, target, options).map((mismatch) => explainMethod(setting, type, mismatch))
  if (methods.length === 0) return { methods, ...NO_ADVICE }
  const { underlying } = type
  if (underlying.kind === 'Pointer' && isPointerToInterface(type)) {
    const what = isTypeParam(underlying.element) ? 'a type parameter' : 'an interface'
    const fixes = [say`Use ${underlying.element} itself, without the pointer.`]
    return { methods, reasons: [`A pointer to ${what} has no methods.`], fixes }
  }
  return { methods, reasons: [], fixes: [methodFix(setting, type, methods)] }
}

function explainMethod({ say }: Setting, type: Type, { method, problem, found }: MethodMismatch): ExplainedMethod {
  const { name } = method
  const want = methodString(say, method)
  const have = found && methodString(say, found)
  const texts: Record<MethodMismatch['problem'], string> = {
    missing: `${want} is missing.`,
    wrongCase: `${name} is missing; ${found?.name} differs in case.`,
    unexported: `${name} is not exported, so only types of package ${method.package?.name} can declare it.`,
    wrongType: `${name} has the wrong signature.`,
    ambiguous: `${name} is ambiguous: several embedded fields have it at the same depth.`,
    pointerReceiver: say`${name} has a pointer receiver, so *${type} has it and ${type} does not.`,
    field: `${name} is a field, not a method.`,
  }
  return { name, problem, text: texts[problem], want, ...(have !== undefined && { have }) }
}

function methodFix({ say, pkg }: Setting, type: Type, methods: readonly ExplainedMethod[]): string {
  const names = (...problems: MethodMismatch['problem'][]): string =>
    listed(methods.filter(({ problem }) => problems.includes(problem)).map(({ name }) => name))
  if (names('unexported') !== '') return 'Embed a type of that package that has the unexported methods.'
  const all = listed(methods.map(({ name }) => name))
  if (isTypeParam(type)) return say`Require ${all} in the constraint of ${type}.`
  if (isInterface(type)) return say`Use a type that has ${all}; a type assertion can get one out of ${type}.`
  const actual = unalias(type)
  const base = actual.kind === 'Pointer' ? unalias(actual.element) : actual
  const byPointer = names('pointerReceiver')
  if (byPointer === all) return say`Use a pointer: *${type} in place of ${type}.`
  if (base.kind !== 'Named' || base.object.package !== pkg)
    return say`${type} cannot be given methods here. Use a type of your own that has ${all}.`
  const [fields, absent, wrong] = [
    names('field'),
    names('missing', 'wrongCase', 'ambiguous', 'field'),
    names('wrongType'),
  ]
  const tasks = [
    fields && `rename the field ${fields}`,
    absent && `declare ${absent} on ${base.object.name}`,
    wrong && `correct the signature of ${wrong}`,
    byPointer && say`use *${type} to get ${byPointer}`,
  ]
  const sentence = tasks.filter(Boolean).join('; ')
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`
}

function termAdvice({ say, pkg }: Setting, type: Type, target: Type): Advice {
  if (target.underlying.kind !== 'Interface') return NO_ADVICE
  const { terms } = typeSetOf(target.underlying)
  const own = type.underlying
  if (own.kind === 'Interface' ? typeSetOf(own).terms.isSubsetOf(terms) : terms.includes(type)) return NO_ADVICE
  if (terms.isEmpty)
    return {
      reasons: ['Its type set is empty: no type satisfies it.'],
      fixes: ['Join its elements with | if any one of them will do.'],
    }

  const admitted = terms.terms.map((term) => say`${term.tilde ? '~' : ''}${term.type}`).join(' | ')
  if (isTypeParam(type)) {
    const reasons = [say`The constraint of ${type} allows types that are not among ${admitted}.`]
    return { reasons, fixes: [say`Narrow the constraint of ${type} to ${target}.`] }
  }
  const named = unalias(target)
  const isEditable = named.kind !== 'Named' || named.object.package === pkg
  if (terms.terms.some((term) => !term.tilde && identical(term.type, own))) {
    const reasons = [say`The constraint admits ${own} itself, but not the types defined from it, such as ${type}.`]
    const tilde = isEditable ? [say`Write ~${own} in the constraint.`] : []
    return { reasons, fixes: [...tilde, say`Use ${own} in place of ${type}, converting the value.`] }
  }
  const widen = isEditable && own.kind !== 'Interface' ? [say`Add ${type} to the constraint.`] : []
  return {
    reasons: [`The constraint admits only ${admitted}.`],
    fixes: ['Use a type that the constraint admits.', ...widen],
  }
}

function comparableAdvice({ say, rules }: Setting, type: Type, target: Type): Advice {
  const { underlying } = target
  if (underlying.kind !== 'Interface' || !typeSetOf(underlying).requiresComparable || isStrictlyComparable(type))
    return NO_ADVICE
  if (rules.comparableFields && satisfies(type, comparableType, rules)) return NO_ADVICE
  if (rules.comparableFields && isInterface(type)) {
    const reasons = ['Under comparablefields, no interface satisfies comparable.']
    return { reasons, fixes: [say`Use a type that is no interface, such as a struct with a field of type ${type}.`] }
  }
  if (isTypeParam(type)) {
    const reasons = [say`The constraint of ${type} allows types that == cannot compare.`]
    return { reasons, fixes: [say`Add comparable to the constraint of ${type}.`] }
  }
  if (isComparable(type)) {
    if (rules.minorVersion >= 20) return NO_ADVICE
    const reasons = [say`Comparing ${type} can panic, which comparable does not allow before go1.20.`]
    return { reasons, fixes: ['Raise the go line of go.mod to 1.20 or later.'] }
  }
  const own = type.underlying
  const field = own.kind === 'Struct' ? own.fields.find((candidate) => !isComparable(candidate.type)) : undefined
  const detail = field === undefined ? '' : say`, because of its field ${field.name} of type ${field.type}`
  return {
    reasons: [say`Values of type ${type} cannot be compared with ==${detail}.`],
    fixes: ['Use a type that neither is nor holds a slice, map or function.'],
  }
}
