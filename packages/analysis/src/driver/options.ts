import type { Analyzer, OptionValue, OptionValues } from '../analyzer'

/** The type of an option's value, in words. It is `undefined` for what no option can be. */
export function optionTypeOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.every((item) => typeof item === 'string') ? 'a list of strings' : undefined
  if (typeof value === 'boolean') return 'true or false'
  return typeof value === 'string' || Number.isFinite(value) ? `a ${typeof value}` : undefined
}

/** @throws TypeError If `given` has an option that the analyzer lacks, or a value of another type. */
export function optionsOf({ name, options = {} }: Analyzer, given: OptionValues = {}): OptionValues {
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(options, key)) throw new TypeError(`analyzer ${name} has no option ${key}`)
    const wanted = optionTypeOf(options[key].default)
    if (optionTypeOf(value) !== wanted) throw new TypeError(`the option ${key} of ${name} must be ${wanted}`)
  }
  const defaults = Object.entries(options).map(([key, option]): [string, OptionValue] => [key, option.default])
  return { ...Object.fromEntries(defaults), ...given }
}
