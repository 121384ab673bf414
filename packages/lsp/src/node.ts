import type { Readable, Writable } from 'node:stream'
import { parseConfig } from '@gotc/config'
import { streamChannel } from './node/streams'
import type { ServerOptions } from './options'
import { serve } from './session/serve'

/**
 * Serves one editor on a pair of streams, until it says `exit` or closes them.
 *
 * @returns 0 if the editor asked for a shutdown first, and else 1.
 */
export function serveStreams(input: Readable, output: Writable, options: ServerOptions): Promise<number> {
  return serve(streamChannel(input, output), { parseConfig, ...options })
}
