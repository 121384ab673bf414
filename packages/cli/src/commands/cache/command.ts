import { Argument, type Command } from 'commander'
import type { CacheAction } from './manage'

const HELP = `
Examples:
  gotc cache           where it is and how large
  gotc cache clear     empty it

Environment:
  GOTC_CACHE is its folder, or off. GOTC_CACHE_MB bounds its size, in megabytes.
  GOTC_MODULES is another folder for downloaded modules, which have no bound.`

export function addCache(program: Command): void {
  program
    .command('cache')
    .description('show or clear the cache of results and downloaded modules')
    .addArgument(new Argument('[action]', 'what to do').choices(['show', 'clear']).default('show'))
    .addHelpText('after', HELP)
    .action(async (action: CacheAction) => {
      const { manageCache } = await import('./manage')
      process.exitCode = manageCache(action)
    })
}
