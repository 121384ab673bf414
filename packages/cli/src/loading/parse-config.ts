import { dirname } from 'node:path'
import { type Config, parseConfig } from '@gotc/config'
import type { AnalyzerChoice } from '../analyzers/choose'
import { ConfigError } from '../exit'
import { complain } from '../output/streams'
import { counted } from '../output/wording'

/** @param name What messages call the file. */
export async function configIn(
  path: string,
  name: string,
  bytes: Uint8Array,
  choice: AnalyzerChoice = {},
): Promise<Config> {
  const { builtIn, custom } = await (await import('../analyzers/choose')).availableAnalyzers(choice)
  const { config, problems } = parseConfig(bytes, { dir: dirname(path), analyzers: builtIn, customAnalyzers: custom })
  if (problems.length === 0) return config
  for (const { line, column, message } of problems) complain(`${name}:${line}:${column}: ${message}`)
  throw new ConfigError(`nothing was checked, as ${name} has ${counted(problems.length, 'problem')}`, path)
}
