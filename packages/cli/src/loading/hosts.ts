import type { GraphOptions } from '@gotc/loader'
import { UsageError } from '../exit'
import type { LoadFlags } from '../flags/options'

/** Each place in which the patterns are to be loaded: one, unless `--all-modules` finds more. */
export async function hostsFor(
  patterns: readonly string[],
  options: GraphOptions,
  { allModules }: LoadFlags,
): Promise<GraphOptions[]> {
  if (!allModules) return [options]
  if (patterns.some((pattern) => pattern !== './...'))
    throw new UsageError('--all-modules takes no pattern but ./...; to start in another folder, use -C')
  const { moduleHosts } = await import('./all-modules')
  return moduleHosts(options)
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
