import { type Constraint, parseConstraint } from './build-constraint'

const ANY_VERSION = -1
/** Only such a tag is set by a release: `go1.21.3` is an ordinary one. */
const RELEASE_TAG = /^go1(?:\.(\d{1,15}))?$/

/** The least Go version that a `//go:build` line implies: empty if none, `undefined` if the line is not one. */
export function impliedGoVersion(comment: string): string | undefined {
  const expression = /^\/\/go:build\s(.*)$/s.exec(comment)?.[1]
  if (expression === undefined) return undefined
  const constraint = parseConstraint(expression.trim())
  if ('error' in constraint) return undefined
  const minor = leastVersion(constraint, true)
  return minor === ANY_VERSION ? '' : minor === 0 ? 'go1' : `go1.${minor}`
}

/** The least minor version of Go 1 under which `constraint` can have the value `outcome`. */
function leastVersion(constraint: Constraint, outcome: boolean): number {
  switch (constraint.kind) {
    case 'tag': {
      const release = outcome ? RELEASE_TAG.exec(constraint.name) : null
      return release === null ? ANY_VERSION : Number(release[1] ?? 0)
    }
    case 'not':
      return leastVersion(constraint.operand, !outcome)
    default: {
      const versions = constraint.operands.map((operand) => leastVersion(operand, outcome))
      const needsAll = (constraint.kind === 'and') === outcome
      return needsAll ? Math.max(...versions) : Math.min(...versions)
    }
  }
}
