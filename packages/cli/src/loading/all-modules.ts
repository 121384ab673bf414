import { type GraphOptions, moduleHosts } from '@gotc/loader'

/** Where `./...` is to be loaded for `--all-modules`. */
export function hostsOfAllModules(options: GraphOptions): GraphOptions[] {
  return moduleHosts(options)
}
