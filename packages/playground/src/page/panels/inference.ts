import type { ExplainedInstantiation, ExplainedProblem, ExplainedStep } from '@gotc/checker'
import { element } from '../dom'

export function inferencePanel(instantiations: readonly ExplainedInstantiation[]): HTMLElement[] {
  if (instantiations.length === 0) {
    return [element('p', 'hint', 'Put the cursor in a generic call to see how its type arguments are inferred.')]
  }
  return instantiations.map(({ expression, declarations, notes, steps, instances, problems }) => {
    const results = instances.map(({ name, type }) =>
      element('div', 'outcome success', element('code', 'headline', name), element('code', '', type)),
    )
    return element(
      'div',
      'explanation',
      element('h3', '', expression),
      ...declarations.map((declaration) => element('code', 'subtitle', declaration)),
      ...notes.map((note) => element('p', 'subtitle', note)),
      steps.length > 0 && element('ol', 'steps', ...steps.map(stepOf)),
      ...(problems.length > 0 ? problems.map(problemOf) : results),
    )
  })
}

function stepOf({ text, equation }: ExplainedStep): HTMLElement {
  return element('li', equation?.holds === false ? 'error' : '', text)
}

function problemOf({ text, methods, reasons, fixes }: ExplainedProblem): HTMLElement {
  const sentences = [...methods.map((method) => method.text), ...reasons, ...fixes.map((fix) => `Fix: ${fix}`)]
  const paragraphs = sentences.map((sentence) => element('p', '', sentence))
  return element('div', 'outcome error', element('p', 'headline', text), ...paragraphs)
}
