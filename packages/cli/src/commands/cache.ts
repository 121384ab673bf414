import { Argument, type Command } from 'commander'

const HELP = `
Examples:
  gotc cache           where it is and how large
  gotc cache clear     empty it

Environment:
  GOTC_CACHE is its folder, or off. GOTC_CACHE_MB bounds its size, in megabytes.`

export function addCache(program: Command): void {
  program
    .command('cache')
    .description('show or clear the cache of results')
    .addArgument(new Argument('[action]', 'what to do').choices(['show', 'clear']).default('show'))
    .addHelpText('after', HELP)
    .action(async (action: 'show' | 'clear') => {
      const { manageCache } = await import('../cache/manage')
      process.exitCode = manageCache(action)
    })
}
