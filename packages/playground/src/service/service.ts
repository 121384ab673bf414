import { complete } from './completion'
import { describe } from './describe'
import { instantiationsAt } from './inference'
import { problemsOf } from './problems'
import { Program } from './program'
import type { Answers, Inspection, Question, Range, Request } from './protocol'
import { syntaxTreeAt } from './syntax-tree'
import { typeSetsAt } from './type-sets'

/** Answers the page's questions, each from the program that the one before left. */
export class Service {
  private program = Program.empty()

  answer<Kind extends Question>({ question, workspace, range }: Request<Kind>): Promise<Answers[Kind]> {
    this.program = this.program.with(workspace)
    const answerers: { [Each in Question]: (program: Program, range: Range) => Promise<Answers[Each]> } = {
      check: problemsOf,
      describe,
      inspect,
      complete,
    }
    return answerers[question](this.program, range)
  }
}

async function inspect(program: Program, range: Range): Promise<Inspection> {
  const focus = await program.focus(range)
  if (focus === undefined) return { tree: [], instantiations: [], typeSets: [] }
  return {
    description: await describe(program, range),
    tree: syntaxTreeAt(focus),
    instantiations: instantiationsAt(focus),
    typeSets: typeSetsAt(focus),
  }
}
