import { workspaceOf } from '../src/examples/example'
import { Service } from '../src/service/service'

const service = new Service()

/** Asks about the place that `‸` marks. A string is the text of main.go. */
export function ask(question, code, settings = {}) {
  const marked = typeof code === 'string' ? { 'main.go': code } : code
  const [file, text] = Object.entries(marked).find(([, text]) => text.includes('‸')) ?? ['main.go', '‸']
  const files = Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, text.replace('‸', '')]))
  const from = text.indexOf('‸')
  return service.answer({ question, workspace: workspaceOf(files, settings), range: { file, from, to: from } })
}
