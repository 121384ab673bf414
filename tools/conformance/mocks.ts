// Holds what the mock generator of the manual writes for the standard library to `go build` and `gofmt -l`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stdlibImporter, stdlibPackages } from '@gotc/stdlib'
import type { Importer, TypeName } from '@gotc/types'
import { typeSetOf } from '@gotc/typesets'
import { mockOf } from '../../docs/examples/mock'
import type { Comparison } from './comparison'
import { GO_RELEASE } from './programs'

export function compareMocks({ go, gofmt, scratch: cwd, show }: Comparison, paths: string[]): number {
  const [goos, goarch] = go(['env', 'GOOS', 'GOARCH']).stdout.split('\n')
  const importer = stdlibImporter({ goos, goarch })
  const packages = paths.length > 0 ? paths : stdlibPackages({ goos, goarch })
  const interfaces = packages.flatMap((path) => interfacesOf(path, importer))
  writeFileSync(join(cwd, 'go.mod'), `module example.com/mocks\n\ngo ${GO_RELEASE}\n`)
  for (const object of interfaces) {
    const folder = join(cwd, `${object.package?.path}`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, `${object.name}.go`), mockOf(object, importer))
  }

  go(['build', './...'], { cwd })
  const { status, stdout, stderr } = gofmt(['-l', '.'], { cwd })
  if (status !== 0) throw new Error(`gofmt gave no answer: ${stderr}`)
  const unformatted = stdout.split('\n').filter(Boolean)
  for (const file of unformatted) show(`${file} is not as gofmt has it`, [])
  console.log(`mocks: ${interfaces.length} build; gofmt would change ${unformatted.length}`)
  return 1 - unformatted.length / interfaces.length
}

/** Those that a value can have, as opposed to constraints. */
function interfacesOf(path: string, importer: Importer): TypeName[] {
  const pkg = importer.import(path)
  if ('reason' in pkg) throw new Error(pkg.reason)
  return [...pkg.scope]
    .filter((object) => object.kind === 'TypeName')
    .filter(
      ({ exported, type: { underlying } }) =>
        exported && underlying.kind === 'Interface' && typeSetOf(underlying).isMethodSet,
    )
}
