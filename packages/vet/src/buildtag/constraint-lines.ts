import type { Pass } from '@gotc/analysis'
import { type BuildConstraint, parseBuildConstraint } from '@gotc/syntax'
import { fieldsOf, type Line, trimSpace } from '../support/lines'
import { asPlusBuild, plusBuildLine } from './plus-build'
import { isMisspeltVersion, tagsIn } from './tags'

const GO_BUILD = /^\/\/go:build(?=\p{White_Space}|$)/u
const PLUS_BUILD = /^\/\/\p{White_Space}*\+build(?=\p{White_Space}|$)/u
const TAG_CHARACTERS = /^[\p{L}\p{Nd}_.]*$/u

/** Whether there is nothing to say of the expression of a `//go:build` line. */
export function isSound(expression: string): boolean {
  const constraint = parseBuildConstraint(trimSpace(expression))
  return !('error' in constraint) && !tagsIn(constraint).some(isMisspeltVersion)
}

/** The terms of `a,!b` in a `+build` line, each without one `!`. */
function tagsOfOption(option: string): string[] {
  return option.split(',').map((term) => term.replace(/^!/, ''))
}

/** Is given the comment lines of one file, from the top. */
export class ConstraintLines {
  /** Whether such a line would count at this place. */
  admitsGoBuild = true
  admitsPlusBuild = true
  private goBuild: { readonly line: Line; readonly constraint: BuildConstraint | undefined } | undefined
  private readonly plusBuild: { readonly line: Line; readonly options: readonly string[] }[] = []
  /** Once a line is at fault, a mismatch would only repeat that. */
  private isAtFault = false

  constructor(private readonly pass: Pass) {}

  check(line: Line, inBlock: boolean): void {
    if (!line.text.startsWith('//')) return
    if (line.text.includes('+build')) this.checkPlusBuild(line, this.admitsPlusBuild && !inBlock)
    if (GO_BUILD.test(line.text)) this.checkGoBuild(line, this.admitsGoBuild && !inBlock)
  }

  /** The `+build` lines must be those that gofmt would write for the `//go:build` line. */
  compare(): void {
    const { goBuild, plusBuild, pass } = this
    if (this.isAtFault || !goBuild?.constraint || plusBuild.length === 0) return
    const wanted = asPlusBuild(goBuild.constraint)
    if (wanted === undefined) pass.report(goBuild.line.range, 'expression too complex for // +build lines')
    else if (wanted !== plusBuild.map(({ options }) => plusBuildLine(options)).join(','))
      pass.report(plusBuild[0].line.range, '+build lines do not match //go:build condition')
  }

  private checkGoBuild(line: Line, isAdmitted: boolean): void {
    if (!isAdmitted) {
      this.fault(line, 'misplaced //go:build comment')
      return
    }
    if (this.goBuild) this.fault(line, 'unexpected extra //go:build line')
    const parsed = parseBuildConstraint(trimSpace(line.text.replace(GO_BUILD, '')))
    if ('error' in parsed) this.fault(line, parsed.error)
    else this.checkVersions(line, tagsIn(parsed))
    this.goBuild ??= { line, constraint: 'error' in parsed ? undefined : parsed }
  }

  private checkPlusBuild(line: Line, isAdmitted: boolean): void {
    if (!PLUS_BUILD.test(line.text)) {
      if (isAdmitted) this.pass.report(line.range, 'possible malformed +build comment')
      return
    }
    if (!isAdmitted) this.fault(line, 'misplaced +build comment')
    const options = fieldsOf(line.text.replace(PLUS_BUILD, ''))
    for (const option of options) {
      const tags = tagsOfOption(option)
      if (tags.some((tag) => tag.startsWith('!')))
        this.fault(line, `invalid double negative in build constraint: ${option}`)
      if (tags.some((tag) => !tag.startsWith('!') && !TAG_CHARACTERS.test(tag)))
        this.fault(line, `invalid non-alphanumeric build constraint: ${option}`)
    }
    if (this.isAtFault) return
    this.checkVersions(line, options.flatMap(tagsOfOption))
    this.plusBuild.push({ line, options })
  }

  private checkVersions({ range }: Line, tags: readonly string[]): void {
    for (const tag of tags.filter(isMisspeltVersion))
      this.pass.report(range, `invalid go version "${tag}" in build constraint`)
  }

  private fault({ range }: Line, message: string): void {
    this.isAtFault = true
    this.pass.report(range, message)
  }
}
