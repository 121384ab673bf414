import type { BuildConstraint } from '@gotc/syntax'

export function tagsIn(constraint: BuildConstraint): string[] {
  if (constraint.kind === 'tag') return [constraint.name]
  return constraint.kind === 'not' ? tagsIn(constraint.operand) : constraint.operands.flatMap(tagsIn)
}

/** Whether a tag looks like a release of Go, as `go1.21.3`, `go121` and `g1.21` do, but is not one. */
export function isMisspeltVersion(tag: string): boolean {
  return tag.startsWith('go1') ? !/^go1(\.\d{1,18})?$/.test(tag) : /^(go\.?|g1\.)\d{1,18}$/.test(tag)
}
