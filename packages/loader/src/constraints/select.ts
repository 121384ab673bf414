import type { Header } from '../header/scan-header'
import { evaluateGoBuild, evaluatePlusBuild } from './build-line'

/** Whether a file's constraints hold, or what is wrong with them. A `//go:build` line overrides any `+build` lines. */
export function constraintsHold(
  { goBuild, plusBuild }: Header,
  tags: ReadonlySet<string>,
): boolean | { line: number; message: string } {
  if (goBuild.length === 0) return plusBuild.every((options) => evaluatePlusBuild(options, tags))
  if (goBuild.length > 1) return { line: goBuild[1].line, message: 'multiple //go:build comments' }
  const [{ line, expression }] = goBuild
  const value = evaluateGoBuild(expression, tags)
  return typeof value === 'boolean' ? value : { line, message: `parsing //go:build line: ${value.error}` }
}
