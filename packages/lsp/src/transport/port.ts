import type { Channel } from './channel'

/** A `MessagePort`, or the global scope of a worker. */
export interface Port {
  postMessage(message: unknown): void
  addEventListener(type: 'message', listener: (event: object) => void): void
  start?(): void
}

/** Some clients post objects and others JSON text. The server answers in kind. */
export function portChannel(port: Port): Channel {
  let speaksText = false
  return {
    send: (message) => port.postMessage(speaksText ? JSON.stringify(message) : message),
    listen(receive): void {
      port.addEventListener('message', (event) => {
        const message = 'data' in event ? event.data : undefined
        speaksText = typeof message === 'string'
        receive(message)
      })
      port.start?.()
    },
  }
}
