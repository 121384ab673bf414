import { stdlibImporter } from '@gotc/stdlib'
import type { Importer } from '@gotc/types'
import type { Workspace } from '../workspace/workspace'
import { complete } from './completion'
import { describe } from './describe'
import { instantiationsAt } from './inference'
import { problemsOf } from './problems'
import { Program } from './program'
import type { Answers, Inspection, Question, Range, Request } from './protocol'
import { syntaxTreeAt } from './syntax-tree'
import { typeSetsAt } from './type-sets'

/** Answers the page's questions. It keeps the last program, since most questions are about the same code. */
export class Service {
  private readonly stdlib: Importer = stdlibImporter()
  private last: { readonly key: string; readonly program: Program } | undefined

  answer<Kind extends Question>({ question, workspace, range }: Request<Kind>): Answers[Kind] {
    const answerers: { [Each in Question]: () => Answers[Each] } = {
      check: () => problemsOf(this.programOf(workspace)),
      describe: () => describe(this.programOf(workspace), range),
      inspect: () => inspect(this.programOf(workspace), range),
      complete: () => complete(workspace, range, this.stdlib),
    }
    return answerers[question]()
  }

  private programOf(workspace: Workspace): Program {
    const key = JSON.stringify(workspace)
    if (this.last?.key !== key) this.last = { key, program: new Program(workspace, this.stdlib) }
    return this.last.program
  }
}

function inspect(program: Program, range: Range): Inspection {
  const focus = program.focus(range)
  if (focus === undefined) return { tree: [], instantiations: [], typeSets: [] }
  return {
    description: describe(program, range),
    tree: syntaxTreeAt(focus),
    instantiations: instantiationsAt(focus),
    typeSets: typeSetsAt(focus),
  }
}
