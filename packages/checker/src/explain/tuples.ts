/** What explanations say about the constraints and components of the `tuples` experiment. */
import type { TupleConstraint } from '@gotc/types'
import { counted } from '../diagnostics/message'
import { isComponentParam } from '../experiments/tuples/inference'
import type { Replay } from './replay'

/** `tuples of at least 1 component`. */
export function admittedTuples({ components, rest }: TupleConstraint): string {
  if (rest !== null && components.length === 0) return 'tuples of any number of components'
  return `tuples of ${rest === null ? '' : 'at least '}${counted(components.length, 'component')}`
}

/** Introduces the type parameters that inference made up. */
export function componentNotes({ say, trace }: Replay): string[] {
  return trace.typeParams.filter(isComponentParam).map((typeParam) => {
    const { name } = typeParam.object
    const dot = name.lastIndexOf('.')
    return say`${typeParam} stands for component ${name.slice(dot + 1)} of ${name.slice(0, dot)}.`
  })
}
