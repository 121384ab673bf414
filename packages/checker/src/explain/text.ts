import type { ExplainedInstantiation, ExplainedProblem, ExplainedTypeSet, Explanation } from './explanation'

/** An explanation as paragraphs of plain text, without its place. Lines are not wrapped, and each ends in a line break. */
export function explanationText(explanation: Explanation): string {
  const { text, underlying, typeSet, errors, instantiations, problem } = explanation
  const paragraphs = [
    [text, ...(underlying !== undefined && typeSet === undefined ? [`Its underlying type is ${underlying}.`] : [])],
    errors.flatMap((error) => `Error: ${error}`.replaceAll('\t', '  ').split('\n')),
    typeSet === undefined ? [] : typeSetLines(typeSet),
    ...instantiations.flatMap((instantiation) => instantiationParagraphs(instantiation, explanation.expression)),
    problem === undefined ? [] : problemLines(problem),
  ]
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

function typeSetLines({ of, terms, methods, comparable }: ExplainedTypeSet): string[] {
  const heading = `The type set of ${of}`
  if (terms?.length === 0) return [`${heading} is empty: no type satisfies it.`]
  const every = comparable ? 'every comparable type' : 'every type'
  const which = methods.length === 1 ? 'this method' : 'these methods'
  if (terms === null)
    return methods.length === 0
      ? [`${heading} is ${every}.`]
      : [`${heading} is ${every} with ${which}:`, ...indented(methods)]
  return [
    `${heading} is:`,
    ...indented([terms.join(' | ')]),
    ...(methods.length === 0 ? [] : [`as far as they have ${which}:`, ...indented(methods)]),
    ...(terms.some((term) => term.startsWith('~'))
      ? ['A term ~T stands for every type whose underlying type is T.']
      : []),
  ]
}

function instantiationParagraphs(instantiation: ExplainedInstantiation, subject: string): string[][] {
  const { expression, declarations, notes, steps, instances, problems } = instantiation
  const width = String(steps.length).length
  const results = instances.map(({ name, type }) => `${name} is ${type}`)
  return [
    [`${expression === subject ? 'It' : expression} instantiates`, ...indented(declarations), ...notes],
    steps.map(({ text }, index) => `${String(index + 1).padStart(width)}. ${text}`),
    problems.length > 0 || results.length === 0 ? [] : ['Result:', ...indented(results)],
    ...problems.map(problemLines),
  ]
}

function problemLines({ text, methods, reasons, fixes }: ExplainedProblem): string[] {
  const methodLines = methods.flatMap(({ text, have, want, problem }) =>
    have === undefined || problem === 'unexported' ? [text] : [text, ...indented([`have ${have}`, `want ${want}`])],
  )
  return [`Problem: ${text}`, ...indented([...methodLines, ...reasons]), ...fixes.map((fix) => `Fix: ${fix}`)]
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}
