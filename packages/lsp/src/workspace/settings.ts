import { EXPERIMENTS } from '@gotc/checker'
import type { Settings } from '@gotc/project'

/** What the editor's user may choose. None of it names code to run. */
export interface UserSettings extends Pick<Settings, 'tags' | 'goos' | 'goarch' | 'goVersion' | 'experiments'> {
  readonly vet?: boolean
  /** Unset, it is as each gotc.json says. */
  readonly build?: boolean
  readonly renameInDependencies?: boolean
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean]

const isText = (value: unknown): value is string => typeof value === 'string'
const isExperiment = (value: unknown): boolean => EXPERIMENTS.some((name) => name === value)
const TEXT: Rule = ['a string', isText]
const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean']

const RULES: Readonly<Record<keyof UserSettings, Rule>> = {
  tags: ['a list of strings', (value) => Array.isArray(value) && value.every(isText)],
  goos: TEXT,
  goarch: TEXT,
  goVersion: TEXT,
  experiments: [`a list of ${EXPERIMENTS.join(', ')}`, (value) => Array.isArray(value) && value.every(isExperiment)],
  vet: SWITCH,
  build: SWITCH,
  renameInDependencies: SWITCH,
}

/** Editors put them under the server's name or not. A wrong one keeps its default, and the others count. */
export function readUserSettings(given: unknown): { settings: UserSettings; complaints: string[] } {
  const outer = Object(given)
  const values = Object(outer.gotc ?? outer)
  const rules = Object.entries(RULES).filter(([name]) => (values[name] ?? undefined) !== undefined)
  const wrong = rules.filter(([name, [, holds]]) => !holds(values[name]))
  return {
    settings: Object.fromEntries(rules.filter((rule) => !wrong.includes(rule)).map(([name]) => [name, values[name]])),
    complaints: wrong.map(([name, [expected]]) => `The setting ${name} must be ${expected}.`),
  }
}
