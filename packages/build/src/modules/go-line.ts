import type { Module } from '@gotc/loader'
import { releaseOf, type Workspace } from '@gotc/loader/internal'
import type { Site } from '../support/site'
import type { ModLines } from './mod-lines'

export type Versioned = Pick<Module, 'path' | 'goVersion'>

/** From this release on, a `go` line is a requirement, and no longer only advice. */
const BINDING_SINCE = 21

export function judgeGoLine(site: Site, { goVersion }: Workspace, read: readonly Versioned[], lines: ModLines): void {
  const newest = newestAbove(goVersion, read)
  if (!newest) return
  const own = goVersion ? `lists go ${goVersion}` : 'has no go line'
  site.refuse(
    lines.spotOf('go'),
    'GoVersionTooLow',
    `module ${newest.path} requires go >= ${newest.goVersion}, but go.mod ${own}; to update it: go mod tidy`,
  )
}

export function judgeWorkGoLine(site: Site, { goVersion, mainModules }: Workspace, lines: ModLines): void {
  const newest = newestAbove(
    goVersion,
    mainModules.map(({ module }) => module),
  )
  if (!newest) return
  site.refuse(
    lines.spotOf('go'),
    'GoVersionTooLow',
    `module ${newest.path} requires go >= ${newest.goVersion}, but go.work lists go ${goVersion}; to update it: go work use`,
  )
}

/** The go command would remove a line that says nothing. */
export function judgeToolchainLine(site: Site, { goVersion, toolchain }: Workspace, lines: ModLines): void {
  if (toolchain !== 'default' && toolchain !== `go${goVersion}`) return
  site.refuse(
    lines.spotOf('toolchain'),
    'UntidyModFile',
    `toolchain ${toolchain} adds nothing to the go line; to update go.mod: go mod tidy`,
  )
}

function newestAbove(own: string | undefined, modules: readonly Versioned[]): Versioned | undefined {
  return modules
    .filter(({ goVersion }) => releaseOf(goVersion) >= BINDING_SINCE && compareGoVersions(goVersion, own) > 0)
    .sort((a, b) => compareGoVersions(b.goVersion, a.goVersion))
    .at(0)
}

function compareGoVersions(left: string | undefined, right: string | undefined): number {
  const [a, b] = [ranksOf(left), ranksOf(right)]
  return a.map((rank, index) => rank - b[index]).find((difference) => difference !== 0) ?? 0
}

/** The language comes before its candidates and its releases: 1.22, 1.22beta1, 1.22rc1, 1.22.0, 1.22.1. */
function ranksOf(version = ''): number[] {
  const [, minor = 0, patch = -1, stage = '', number = 0] = /^1\.(\d+)(?:\.(\d+))?([a-z]*)(\d*)/.exec(version) ?? []
  return [minor, patch, stage.codePointAt(0) ?? 0, number].map(Number)
}
