import { afterAll } from 'vitest'
import { workspaceOf } from '../src/examples/example'
import { Checker } from '../src/page/checker/checker'
import { servePage } from '../src/worker/serve'

const { port1, port2 } = new MessageChannel()
servePage(port2)
afterAll(() => port1.close())

/** The page's client and the worker's server, in one thread. */
export const checker = new Checker({
  startWorker: () => port1,
  onFailure(failure) {
    throw new Error(failure)
  },
})

/** Asks about the place that `‸` marks. A string is the text of main.go. */
export function ask(question, code, settings = {}) {
  const marked = typeof code === 'string' ? { 'main.go': code } : code
  const [file, text] = Object.entries(marked).find(([, text]) => text.includes('‸')) ?? ['main.go', '‸']
  const files = Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, text.replace('‸', '')]))
  const from = text.indexOf('‸')
  checker.load(workspaceOf(files, settings))
  return checker[question]({ file, from, to: from })
}
