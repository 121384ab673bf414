import type { GraphOptions } from '@gotc/loader'
import { UsageError } from '../exit'
import type { LoadFlags } from '../flags/options'
import { type ConfigContext, type ConfiguredHost, configured } from './config'

/** Each place in which the patterns are to be loaded: one, unless `--all-modules` finds more. Each has its own gotc.json. */
export async function hostsFor(
  patterns: readonly string[],
  options: GraphOptions,
  context: ConfigContext,
): Promise<ConfiguredHost[]> {
  const top = await configured(options, context)
  if (!context.flags.allModules) return [top]
  if (patterns.some((pattern) => pattern !== './...'))
    throw new UsageError('--all-modules takes no pattern but ./...; to start in another folder, use -C')
  const { moduleHosts } = await import('./all-modules')
  const hosts: ConfiguredHost[] = []
  for (const host of moduleHosts({ ...options, exclude: top.exclude })) hosts.push(await configured(host, context))
  return hosts
}

/** With `--download`, fetches what the patterns lack. Gives whether all went well; if not, it has said why. */
export async function downloadIfAsked(
  patterns: readonly string[],
  hosts: readonly GraphOptions[],
  { download }: LoadFlags,
): Promise<boolean> {
  if (!download) return true
  const { fetchModules } = await import('./download')
  return (await fetchModules(patterns, hosts)).failures.length === 0
}
