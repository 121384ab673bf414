import type { LoneBody } from '@gotc/syntax/internal'
import { Scope, Signature } from '@gotc/types'
import { limitsFor, withinLimits } from '../limits'
import { Environment } from '../state/checker'
import { Declaration } from '../state/declaration'
import { checkBody } from '../statements/function-body'
import type { Groundwork } from './groundwork'
import { type Body, Summarizer, type Summary } from './summary'
import { BodyFile } from './texts'

/**
 * Checks `syntax` as the new text of `body`. It adds nothing to the package, its scopes or its declarations.
 * Gives `undefined` if the answers within the file depend on all of its text.
 */
export function recheckBody(
  groundwork: Groundwork,
  body: Body,
  syntax: LoneBody,
  earlierDiagnostics: number,
): Summary | undefined {
  const { object, syntax: declared, file: home, order } = body.declaration
  const { block, text, position } = syntax
  const file = { ...home, syntax: { ...home.syntax, text, position }, source: new BodyFile(body, position) }
  const scope = new Scope(home.scope, 'function', file.source, block.pos, block.end)
  for (const named of body.scope) if (named.pos < body.block.lbrace) scope.insert(named)
  const declaration = new Declaration(object, declared, file, order)

  const checker = groundwork.newChecker(groundwork.declarations, earlierDiagnostics)
  const summarizer = new Summarizer(checker)
  const signature = object.type.kind === 'Signature' ? object.type : new Signature()
  checker.environment = new Environment(file, scope, declaration)
  // An instance that the declarations have made expands in their context, which needs the limits too.
  const { context } = groundwork
  const sizeBefore = context.size
  context.within(limitsFor(text.length), () => {
    withinLimits(checker, text.length, () => checkBody(checker, signature, block))
  })
  if (file.freeQualifiers !== null) return undefined
  groundwork.learnFrom(checker)
  const instances = checker.context.size + context.size - sizeBefore
  return { ...summarizer.cut(), body, dependencies: declaration.dependencies, instances }
}
