/**
 * Ends a check whose input is too much for it, with a diagnostic in place of an exception or an exhausted heap.
 * docs/limits.md has the reasons for the figures.
 */
import { basicTypes, Signature } from '@gotc/types'
import { InstantiationLimitError } from '@gotc/types/internal'
import { DiagnosticLimitError, placeString, report, type Where } from './diagnostics/report'
import type { Checker } from './state/checker'

/** Above what the parser lets anyone write, so only a type that grows from one instance to the next gets here. */
const MAX_TYPE_ARGUMENT_DEPTH = 1500

/** A package may make this many instances, and one more for each character of its source. */
export const MAX_INSTANCES = 100_000

export function limitsFor(sourceLength: number): { depth: number; instances: number } {
  return { depth: MAX_TYPE_ARGUMENT_DEPTH, instances: MAX_INSTANCES + sourceLength }
}

/** Runs `action`, which checks `sourceLength` characters of Go. */
export function withinLimits(checker: Checker, sourceLength: number, action: () => void): void {
  try {
    checker.context.within(limitsFor(sourceLength), action)
  } catch (error) {
    if (!(error instanceof Error)) throw error
    const where = currentPlace(checker)
    const limit = limitBehind(error)
    if (limit === undefined) {
      Reflect.set(error, 'whileChecking', placeString(checker, where))
      throw error
    }
    abandonDeclarations(checker)
    report(checker, where, 'LimitExceeded', `${limit} (implementation limit); the rest of the package is not checked`)
  }
}

function limitBehind(error: Error): string | undefined {
  if (error instanceof InstantiationLimitError || error instanceof DiagnosticLimitError) return error.message
  // The second wording is Firefox's.
  const isStackFull = /^(?:Maximum call stack size exceeded|too much recursion)/.test(error.message)
  return isStackFull ? 'types or declarations are nested too deeply for the JavaScript stack' : undefined
}

/** An exception leaves the checker's state as it was, so the place can be read off that at no cost to other checks. */
function currentPlace({ inProgress, environment }: Checker): Where {
  const { scope, file, function: enclosing } = environment
  return inProgress.at(-1) ?? Math.max(file.syntax.name.pos, scope.pos, enclosing?.locals.at(-1)?.pos ?? 0)
}

/** What has no type yet becomes invalid, so that reading the package does not start the same work again. */
function abandonDeclarations(checker: Checker): void {
  for (const object of [...checker.inProgress.splice(0), ...checker.declarations.keys()]) {
    const { knownType } = object
    object.resolver = null
    if (knownType === null) object.type = object.kind === 'Func' ? new Signature() : basicTypes.invalid
    else if (object.kind === 'TypeName' && 'rhs' in knownType) knownType.rhs ??= basicTypes.invalid
  }
}
