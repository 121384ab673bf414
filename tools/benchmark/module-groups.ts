// The groups that measure the module which `-C` names.
import { appendFileSync, cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Bench, Measurement } from './bench'
import { checkers, type Group, modulePath } from './groups'
import { editBodyIn, FUNCTION_START } from './inputs'

export function checkModule(bench: Bench, cwd: string): Group {
  return { title: `Check \`${modulePath(bench, cwd)}\``, rows: checkers(bench, ['./...'], { cwd }) }
}

/** Both start with nothing cached. The modules are downloaded, and read once beforehand. */
export function buildModule(bench: Bench, cwd: string): Group {
  const dependency = '{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}'
  const count = new Set(bench.go('list', '-C', cwd, '-deps', '-f', dependency, './...').match(/\S+/g)).size
  const GOCACHE = join(bench.scratch, 'build-cache')
  const rows = {
    '`gotc check --build`, cold': (): Measurement => bench.gotc(['--build', './...'], { cwd }),
    '`go build`, with an empty build cache': (): Measurement => {
      rmSync(GOCACHE, { recursive: true, force: true })
      return bench.measure(['go', 'build', '-buildvcs=false', '-o', '/dev/null', './...'], { cwd, env: { GOCACHE } })
    },
  }
  bench.gotc(['--build', './...'], { cwd })
  return { title: `Tell whether \`${modulePath(bench, cwd)}\` builds, with ${count} dependencies`, rows }
}

export function vetModule(bench: Bench, cwd: string): Group {
  const rows = {
    '`gotc check --tests`, cold': (): Measurement => bench.gotc(['--tests', './...'], { cwd }),
    '`gotc vet`, cold': (): Measurement => bench.vet(['./...'], { cwd }),
  }
  bench.vet(['./...'], { cwd })
  return { title: `Vet \`${modulePath(bench, cwd)}\``, rows }
}

export function editModule(bench: Bench, folder: string): Group {
  const cwd = join(bench.scratch, 'module')
  cpSync(folder, cwd, { recursive: true })
  const { path, importers, file } = mostImported(bench, cwd)
  const check = (): Measurement =>
    bench.gotc(['./...'], { cwd, env: { GOTC_CACHE: join(bench.scratch, 'cache-module') } })
  let added = 0
  const rows = {
    'gotc, with no change': check,
    'gotc, after an edit to a body': (): Measurement => {
      editBodyIn(file)
      return check()
    },
    'gotc, after an exported function is added': (): Measurement => {
      appendFileSync(file, `\nfunc Unused${added++}() {}\n`)
      return check()
    },
  }
  check()
  return { title: `Check again after a change to \`${path}\`, which ${importers} packages import`, rows }
}

/** The module's package with the most direct importers, and one of its files that has a function. */
function mostImported(bench: Bench, cwd: string): { path: string; importers: number; file: string } {
  const list = (format: string, pattern: string): string[] =>
    bench.go('list', '-C', cwd, '-f', format, pattern).split('\n').filter(Boolean)
  const imports = list('{{join .Imports "\\n"}}', './...')
  const ranked = list('{{.ImportPath}}', './...')
    .map((path) => ({ path, importers: imports.filter((other) => other === path).length }))
    .sort((a, b) => b.importers - a.importers)
  for (const candidate of ranked) {
    const files = list('{{range .GoFiles}}{{$.Dir}}/{{.}}\n{{end}}', candidate.path)
    const file = files.find((path) => FUNCTION_START.test(readFileSync(path, 'utf8')))
    if (file) return { ...candidate, file }
  }
  throw new Error('the module has no function to edit')
}
