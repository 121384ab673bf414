import { resolve } from 'node:path'
import { type Config, type ConfigSearch, findConfig } from '@gotc/config'
import type { GraphOptions, Host } from '@gotc/loader'
import type { AnalyzerChoice } from '../analyzers/choose'
import { digestOf } from '../cache/digest'
import type { DiskStore } from '../cache/store'
import { ConfigError, messageOf } from '../exit'
import type { LoadFlags } from '../flags/options'
import { shortPath } from '../output/wording'

/** A place in which patterns are loaded, with the tags and exclusions of its gotc.json. */
export interface ConfiguredHost extends GraphOptions {
  readonly config?: Config
}

/** What bears on reading a gotc.json. */
export interface ConfigContext {
  readonly flags: LoadFlags
  readonly analyzers?: AnalyzerChoice | undefined
  readonly store?: DiskStore | undefined
}

export function searchConfig(host: Host, { config, directory = '.' }: LoadFlags): ConfigSearch {
  if (config === undefined) return findConfig(host)
  const path = config === false ? undefined : resolve(directory, config)
  return { path, searched: path === undefined ? [] : [path] }
}

export async function configured(
  host: GraphOptions,
  { flags, analyzers, store }: ConfigContext,
): Promise<ConfiguredHost> {
  const { path } = searchConfig(host, flags)
  if (path === undefined) return host
  const name = shortPath(path, resolve(flags.directory ?? '.'))
  const bytes = read(host, path, name)
  // To tell what is right in it takes the analyzers, which a run that the cache answers whole must not load.
  const key = digestOf(JSON.stringify(['config', path, digestOf(bytes)]))
  let config = store?.get(key) as Config | undefined
  if (!config) {
    config = await (await import('./parse-config')).configIn(path, name, bytes, analyzers)
    store?.set(key, config)
  }
  return { ...host, tags: flags.tags ?? config.tags, exclude: config.exclude, config }
}

function read({ fileSystem }: Host, path: string, name: string): Uint8Array {
  try {
    const bytes = fileSystem.readFile(path)
    if (bytes) return bytes
    throw new Error('no such file')
  } catch (error) {
    throw new ConfigError(`cannot read ${name}: ${messageOf(error)}`, path)
  }
}
