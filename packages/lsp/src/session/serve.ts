import { ExitNotification, InitializeRequest, NullLogger, ShutdownRequest } from 'vscode-languageserver'
// The library's entry for this runtime, which gives it its timers.
import { createMessageConnection } from '#runtime'
import type { ServerOptions } from '../options'
import type { Channel } from '../transport/channel'
import { openGate } from '../transport/gate'
import { logError } from '../transport/messages'
import { type Port, portChannel } from '../transport/port'
import { SETTLED_REQUEST, Session } from './session'

/** These wait for background work or for the network, and must not hold that work back. */
const UNHURRIED = new Set([SETTLED_REQUEST, 'workspace/executeCommand'])

/** Serves one editor until it says `exit` or is gone. Gives the exit status that the protocol asks for. */
export function serve(channel: Channel, options: ServerOptions): Promise<number> {
  return new Promise((resolve) => {
    let session: Session | undefined
    let isShutDown = false
    const exit = (): void => {
      session?.scheduler.stop()
      resolve(isShutDown ? 0 : 1)
    }
    const { reader, writer } = openGate(channel, {
      requested(method): (() => void) | undefined {
        isShutDown ||= method === 'shutdown'
        return UNHURRIED.has(method) ? undefined : session?.scheduler.hold()
      },
      ended: exit,
    })
    const connection = createMessageConnection(reader, writer, {
      ...NullLogger,
      error: (message) => logError(connection, message),
    })
    connection.onRequest(InitializeRequest.type, (params) => {
      session = new Session(connection, options, params)
      return { capabilities: session.capabilities, serverInfo: { name: 'gotc', version: options.version } }
    })
    connection.onRequest(ShutdownRequest.method, () => session?.scheduler.stop())
    connection.onNotification(ExitNotification.method, exit)
    connection.listen()
  })
}

/**
 * Serves one editor on a message port, until it says `exit`. Messages are objects or JSON text, with no headers.
 *
 * @returns 0 if the editor asked for a shutdown first, and else 1.
 */
export function servePort(port: Port, options: ServerOptions): Promise<number> {
  return serve(portChannel(port), options)
}
