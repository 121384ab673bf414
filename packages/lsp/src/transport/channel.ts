/** Carries whole messages to and from one editor. */
export interface Channel {
  send(message: object): void
  /** `receive` takes a message or its JSON text. `end` is called when no more can come. */
  listen(receive: (message: unknown) => void, end: () => void): void
}
