import type { Analyzer, OptionValue, OptionValues } from '@gotc/analysis'
import { optionTypeOf } from '@gotc/analysis/internal'
import type { FileContent } from '@gotc/loader'
import { isBuildTag } from '@gotc/syntax/internal'
import { getNodeValue } from 'jsonc-parser'
import type { ParsedConfig } from './config'
import { Document, type Entry } from './document'

type Described = Pick<Analyzer, 'name' | 'options'>

/** What a gotc.json is read against. */
export interface ConfigOptions {
  /** The absolute path of its folder, from which its patterns start. */
  readonly dir: string
  /** What `analyzers` may name: those of `@gotc/vet`. */
  readonly analyzers: readonly Described[]
  /** Those of `customAnalyzers` that are at hand, so that their options can be checked. */
  readonly customAnalyzers?: readonly Described[]
}

/** What is said of one analyzer: its options, or `false` if it is off. */
type Choice = readonly [name: string, OptionValues | false]

const KEYS = ['analyzers', 'build', 'customAnalyzers', 'exclude', 'nolint', 'tags']

/** Reads the contents of a gotc.json. It never throws on bad input. */
export function parseConfig(content: FileContent, options: ConfigOptions): ParsedConfig {
  const document = new Document(content)
  const choices: Choice[] = []
  let tags: string[] | undefined
  let patterns: string[] | undefined
  let nolint = false
  let build = false
  for (const entry of document.root ? document.entriesOf(document.root, 'the configuration') : []) {
    const { name } = entry
    if (name === 'tags') tags = document.stringsOf(entry, faultOfTag)
    else if (name === 'exclude') patterns = document.stringsOf(entry, faultOfPattern)
    else if (name === 'analyzers') choices.push(...builtInChoices(document, entry, options))
    else if (name === 'customAnalyzers') choices.push(...customChoices(document, entry, options))
    else if (name === 'nolint') nolint = document.booleanOf(entry)
    else if (name === 'build') build = document.booleanOf(entry)
    else if (name !== '$schema') document.blameUnknown(entry, 'key', KEYS, `the keys are ${KEYS.join(', ')}`)
  }
  const config = {
    tags,
    exclude: patterns && { dir: options.dir, patterns },
    analysis: {
      options: Object.fromEntries(choices.flatMap(([name, values]) => (values ? [[name, values]] : []))),
      nolint,
      otherAnalyzers: [...new Set([...options.analyzers.map(({ name }) => name), ...choices.map(([name]) => name)])],
    },
    disabled: choices.flatMap(([name, values]) => (values ? [] : name)),
    build,
  }
  return { config, problems: document.problems.sort((a, b) => a.pos - b.pos) }
}

function builtInChoices(document: Document, section: Entry, { analyzers }: ConfigOptions): Choice[] {
  const names = analyzers.map(({ name }) => name)
  return document.entriesOf(section.value, '"analyzers"').flatMap((entry) => {
    const analyzer = analyzers[names.indexOf(entry.name)]
    if (analyzer) return [choiceOf(document, entry, analyzer)]
    document.blameUnknown(entry, 'analyzer', names, 'one of your own belongs under "customAnalyzers"')
    return []
  })
}

function customChoices(document: Document, section: Entry, options: ConfigOptions): Choice[] {
  return document.entriesOf(section.value, '"customAnalyzers"').flatMap((entry) => {
    const isMeant = ({ name }: Described): boolean => name === entry.name
    if (options.analyzers.some(isMeant)) {
      document.blame(entry.key, `"${entry.name}" is built in, and belongs under "analyzers"`)
    } else if (!/^[A-Za-z_][\w-]*$/.test(entry.name)) {
      document.blame(entry.key, `${JSON.stringify(entry.name)} is not an analyzer's name; only --analyzer loads code`)
    } else return [choiceOf(document, entry, options.customAnalyzers?.find(isMeant))]
    return []
  })
}

/** Of an analyzer that is not at hand, any option is accepted. */
function choiceOf(document: Document, { name, value }: Entry, analyzer: Described | undefined): Choice {
  if (value.type !== 'object') {
    if (value.type !== 'boolean') document.blame(value, `"${name}" must be true, false or an object of options`)
    return [name, value.value !== false && {}]
  }
  const declared = analyzer?.options ?? {}
  const known = Object.keys(declared)
  const values: [string, OptionValue][] = []
  for (const entry of document.entriesOf(value, name)) {
    if (analyzer && !known.includes(entry.name)) {
      document.blameUnknown(entry, 'option', known, `${name} has ${known.join(', ') || 'none'}`)
      continue
    }
    const given = getNodeValue(entry.value)
    const wanted = optionTypeOf(analyzer ? declared[entry.name].default : given)
    if (wanted !== undefined && wanted === optionTypeOf(given)) values.push([entry.name, given])
    else
      document.blame(entry.value, `"${entry.name}" must be ${wanted ?? 'a boolean, number, string or list of strings'}`)
  }
  return [name, Object.fromEntries(values)]
}

function faultOfTag(tag: string): string | undefined {
  if (isBuildTag(tag)) return undefined
  return `${JSON.stringify(tag)} is not a build tag; ${/[\s,]/.test(tag) ? 'give each in a string of its own' : 'use letters, digits, _ and .'}`
}

/** What other tools' patterns have and these lack is refused, so that it is not silently taken for a name. */
function faultOfPattern(pattern: string): string | undefined {
  const elements = pattern.split('/')
  const quoted = JSON.stringify(pattern)
  if (pattern.includes('\\')) return `${quoted} has a backslash; paths are written with /`
  if (elements.includes('...')) return `${quoted} has "..."; a folder takes along all that is below it`
  if (elements.includes('..') || /^[A-Za-z]:/.test(pattern)) return `${quoted} is not below the folder of this file`
  if (/^[!^]|[[\]{}|]|\$$/.test(pattern)) return `${quoted} is not supported; a pattern can have only *, ** and ?`
  if (elements.every((element) => /^(?:\.|\*\*?)?$/.test(element)) && !/\*\/+\*/.test(pattern))
    return `${quoted} would exclude everything`
  return undefined
}
