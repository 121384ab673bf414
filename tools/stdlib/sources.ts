import { readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { checkGraph, type Host, loadGraph } from '@gotc/loader'
import { nodeHost } from '@gotc/loader/node'
import type { Platform } from '@gotc/stdlib'
import { type Package, unsafePackage } from '@gotc/types'

/** A Go installation. */
export interface Toolchain {
  readonly goroot: string
  readonly release: string
}

const RELEASE = /^go1\.27(?!\d)/

export function findToolchain(): Toolchain {
  const goroot = nodeHost().env.GOROOT
  if (!goroot) throw new Error('Go 1.27 is needed: export GOROOT=$(tools/get-go)')
  const [release] = readFileSync(join(goroot, 'VERSION'), 'utf8').split('\n')
  if (!RELEASE.test(release)) throw new Error(`${goroot} is ${release}, not Go 1.27`)
  return { goroot, release }
}

/** The name that a file of the toolchain has in the data. */
export function portableName({ goroot }: Toolchain, file: string): string {
  return `$GOROOT/${relative(goroot, file).replaceAll(sep, '/')}`
}

/** Where to load std. It is not this machine's environment, since the result must be the same everywhere. */
export function hostOf({ goroot }: Toolchain): Host {
  return { fileSystem: nodeHost().fileSystem, dir: join(goroot, 'src'), env: { GOROOT: goroot, CGO_ENABLED: '0' } }
}

/** Every package of std but `unsafe`, checked without function bodies, each after those it imports. */
export function checkStd(toolchain: Toolchain, platform: Platform): Package[] {
  const host = hostOf(toolchain)
  // Without cgo, `std` leaves out runtime/cgo, though programs can still import it.
  const graph = loadGraph(['std', 'runtime/cgo'], { ...host, ...platform, stdlibFromSource: true })
  const nodes = graph.packages.filter(({ files }) => files.length > 0).map((node) => ({ ...node, root: false }))
  const problems = graph.failures.map(({ message }) => message)
  const packages: Package[] = []
  for (const checked of checkGraph({ ...graph, packages: nodes }, host)) {
    problems.push(...checked.failures.map(({ message }) => message))
    problems.push(...checked.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`))
    if (checked.package && checked.package !== unsafePackage) packages.push(checked.package)
  }
  if (problems.length > 0)
    throw new Error(`std does not check for ${platform.goos}/${platform.goarch}:\n${problems.join('\n')}`)
  return packages
}
