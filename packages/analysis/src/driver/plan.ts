import type { Analyzer } from '../analyzer'
import { optionTypeOf } from './options'

const IDENTIFIER = /^[A-Za-z_][\w-]*$/

/**
 * The analyzers with all that they require, each once and after its requirements.
 *
 * @throws TypeError If one is malformed, two share a name, or some require one another in a circle.
 */
export function orderAnalyzers(analyzers: readonly Analyzer[]): Analyzer[] {
  const ordered = new Map<string, Analyzer>()
  const add = (analyzer: Analyzer, requiredBy: readonly Analyzer[]): void => {
    validate(analyzer)
    if (requiredBy.includes(analyzer)) {
      const circle = [...requiredBy.slice(requiredBy.indexOf(analyzer)), analyzer].map(({ name }) => name)
      throw new TypeError(`analyzers require one another in a circle: ${circle.join(' -> ')}`)
    }
    if (ordered.get(analyzer.name) === analyzer) return
    for (const required of analyzer.requires ?? []) add(required, [...requiredBy, analyzer])
    if (ordered.has(analyzer.name)) throw new TypeError(`two analyzers are named ${analyzer.name}`)
    ordered.set(analyzer.name, analyzer)
  }
  for (const analyzer of analyzers) add(analyzer, [])
  return [...ordered.values()]
}

/** Analyzers also come from untyped modules. */
function validate(analyzer: Analyzer): void {
  if (typeof analyzer !== 'object' || analyzer === null) throw new TypeError('an analyzer must be an object')
  const { name, run, requires, options = {} } = analyzer
  if (typeof name !== 'string' || !IDENTIFIER.test(name))
    throw new TypeError(`an analyzer's name must be an identifier, not ${JSON.stringify(name)}`)
  if (typeof run !== 'function') throw new TypeError(`analyzer ${name} has no run function`)
  if (requires !== undefined && !Array.isArray(requires))
    throw new TypeError(`analyzer ${name} must list what it requires in an array`)
  for (const [key, option] of Object.entries(options)) {
    if (!optionTypeOf(option?.default))
      throw new TypeError(`the option ${key} of ${name} needs a default: a boolean, number, string or list of strings`)
  }
}
