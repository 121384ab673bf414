import type { Analyzer, Option } from '@gotc/analysis'

export const SCHEMA_PATH = 'packages/cli/gotc.schema.json'

const STRINGS = { type: 'array', items: { type: 'string' } }

/** The JSON schema of gotc.json. */
export function configSchema(analyzers: readonly Analyzer[]): object {
  const anyOption = { anyOf: [{ type: 'boolean' }, { type: 'number' }, { type: 'string' }, STRINGS] }
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'gotc.json',
    allowComments: true,
    allowTrailingCommas: true,
    ...objectOf({
      $schema: { type: 'string' },
      tags: {
        description: 'Build tags, in place of -tags in GOFLAGS.',
        type: 'array',
        items: { type: 'string', pattern: '^[^\\s,!]+$' },
      },
      exclude: {
        description:
          'Folders that wildcards do not enter, and files that analyzers do not report on. As in a .gitignore, with *, ** and ?.',
        ...STRINGS,
      },
      build: {
        description: 'Whether gotc check and editors also report what else go build would refuse.',
        type: 'boolean',
        default: false,
      },
      nolint: { description: 'Whether //nolint and //nolint:govet silence findings.', type: 'boolean', default: false },
      analyzers: {
        description: 'For each analyzer of gotc vet: false to turn it off, or its options.',
        ...objectOf(Object.fromEntries(analyzers.map((analyzer) => [analyzer.name, schemaOfAnalyzer(analyzer)]))),
      },
      customAnalyzers: {
        description: 'The same for those that --analyzer loads. This names them, and loads nothing.',
        type: 'object',
        propertyNames: { pattern: '^[A-Za-z_][\\w-]*$' },
        additionalProperties: { type: ['boolean', 'object'], additionalProperties: anyOption },
      },
    }),
  }
}

function schemaOfAnalyzer({ doc, options = {} }: Analyzer): object {
  const properties = Object.entries(options).map(([name, option]) => [name, schemaOfOption(option)])
  return { description: doc, ...objectOf(Object.fromEntries(properties)), type: ['boolean', 'object'] }
}

function schemaOfOption({ doc, default: value }: Option): object {
  return { description: doc, ...(Array.isArray(value) ? STRINGS : { type: typeof value }), default: value }
}

function objectOf(properties: object): object {
  return { type: 'object', properties, additionalProperties: false }
}
