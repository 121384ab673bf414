import { STDERR, STDOUT, type Stream, write } from '../output/streams'

/** Has a worker's `console` write at once. What goes by way of the main thread is lost when the worker is stopped. */
export function passOutputOn(): void {
  const streams: [NodeJS.WriteStream, Stream][] = [
    [process.stdout, STDOUT],
    [process.stderr, STDERR],
  ]
  for (const [stream, descriptor] of streams) {
    stream._write = (chunk: string | Uint8Array, _encoding, done): void => {
      write(descriptor, chunk)
      done()
    }
  }
}
