import { nodeHost } from '@gotc/loader/node'
import { createConnection } from 'vscode-languageserver/node'
import { runSession } from './session/session'

/** Serves one editor on the standard streams. */
export function serveStreams(): void {
  runSession(createConnection(process.stdin, process.stdout), nodeHost())
}
