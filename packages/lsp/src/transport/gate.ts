import {
  type DataCallback,
  type Disposable,
  ErrorCodes,
  Event,
  Message,
  type MessageReader,
  type MessageWriter,
  type RequestMessage,
} from 'vscode-languageserver'
import type { Channel } from './channel'

type Id = RequestMessage['id']

export interface GateListener {
  /** Is told of a request as it arrives, ahead of the messages that wait before it. Gives what to call on its reply. */
  requested(method: string): (() => void) | undefined
  ended(): void
}

/** Stands between a channel and the connection. It answers what is malformed or out of turn, which the library drops. */
export function openGate(channel: Channel, listener: GateListener): { reader: MessageReader; writer: MessageWriter } {
  const gate = new Gate(channel, listener)
  // The listener is told of the end, so the connection need hear of nothing but messages.
  const quiet = { onError: Event.None, onClose: Event.None, dispose(): void {} }
  return {
    reader: {
      ...quiet,
      onPartialMessage: Event.None,
      listen(callback): Disposable {
        channel.listen((data) => gate.receive(data, callback), listener.ended)
        return quiet
      },
    },
    writer: { ...quiet, write: async (message) => gate.send(message), end(): void {} },
  }
}

class Gate {
  private stage: 'new' | 'serving' | 'shut down' = 'new'
  private initializeId: Id | undefined
  private readonly unanswered = new Map<Id, (() => void) | undefined>()

  constructor(
    private readonly channel: Channel,
    private readonly listener: GateListener,
  ) {}

  receive(data: unknown, pass: DataCallback): void {
    let message: Message
    try {
      message = Object(typeof data === 'string' ? JSON.parse(data) : data)
    } catch {
      this.refuse(null, ErrorCodes.ParseError, 'the message is not JSON')
      return
    }
    if (this.admits(message)) pass(message)
  }

  send(message: Message): void {
    this.channel.send(message)
    if (!Message.isResponse(message)) return
    if (message.id === this.initializeId) {
      // After a failure, the editor may try again.
      if (message.error) this.stage = 'new'
      this.initializeId = undefined
    }
    this.unanswered.get(message.id)?.()
    this.unanswered.delete(message.id)
  }

  private admits(message: Message): boolean {
    const { id, params } = message as Partial<RequestMessage>
    const isNamed = typeof params === 'object' && params !== null && !Array.isArray(params)
    if (Message.isRequest(message)) return this.admitsRequest(message, isNamed)
    if (Message.isNotification(message)) return message.method === 'exit' || (this.stage === 'serving' && isNamed)
    if (Message.isResponse(message)) return true
    const usableId = typeof id === 'string' || typeof id === 'number' ? id : null
    return this.refuse(usableId, ErrorCodes.InvalidRequest, 'the message is no request, notification or response')
  }

  private admitsRequest({ id, method, params }: RequestMessage, hasNamedParams: boolean): boolean {
    const { stage } = this
    if (stage === 'shut down') return this.refuse(id, ErrorCodes.InvalidRequest, 'the server is shut down')
    if (stage === 'new' && method !== 'initialize')
      return this.refuse(id, ErrorCodes.ServerNotInitialized, 'the first request must be initialize')
    if (stage === 'serving' && method === 'initialize')
      return this.refuse(id, ErrorCodes.InvalidRequest, 'the server is initialized already')
    if (this.unanswered.has(id)) return this.refuse(id, ErrorCodes.InvalidRequest, 'a request with this id is running')
    if (method.startsWith('$/')) return this.refuse(id, ErrorCodes.MethodNotFound, `there is no request ${method}`)
    if (!hasNamedParams && method !== 'shutdown')
      return this.refuse(id, ErrorCodes.InvalidParams, 'params must be an object')
    if (method === 'initialize' && !Object(params).capabilities)
      return this.refuse(id, ErrorCodes.InvalidParams, 'initialize needs capabilities')
    if (method === 'initialize') this.initializeId = id
    this.stage = method === 'shutdown' ? 'shut down' : 'serving'
    this.unanswered.set(id, this.listener.requested(method))
    return true
  }

  private refuse(id: Id, code: number, message: string): false {
    this.channel.send({ jsonrpc: '2.0', id, error: { code, message } })
    return false
  }
}
