import type { Reply, Request } from './protocol'
import { Service } from './service'

const service = new Service()

function reply(message: Reply): void {
  postMessage(message)
}

addEventListener('message', async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    reply({ kind: 'answer', answer: await service.answer(data) })
  } catch (error) {
    reply({ kind: 'error', message: String(error) })
  }
})

reply({ kind: 'ready' })
