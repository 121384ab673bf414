import { serveStreams } from '@gotc/lsp/node'
import { tuneCompiler } from '../../threads/tuning'

export function serveEditor(): void {
  tuneCompiler()
  serveStreams()
}
