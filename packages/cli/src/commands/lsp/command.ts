import type { Command } from 'commander'

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('run a language server on standard input and output')
    .option('--stdio', 'changes nothing; many editors pass it')
    .action(async () => {
      const { serveEditor } = await import('./serve')
      await serveEditor()
    })
}
