// A worker thread: runs the tasks that the main thread sends, one at a time.
import { parentPort, workerData } from 'node:worker_threads'
import type { Assignment, Setup } from './protocol'
import { createRunner } from './runner'

export async function serve(): Promise<void> {
  const setup: Setup = workerData
  const runner = await createRunner(setup)
  parentPort?.on('message', ({ task, newApis }: Assignment) => {
    for (const api of newApis) runner.learn(api)
    parentPort?.postMessage(runner.run(task))
  })
  parentPort?.postMessage('ready')
}
