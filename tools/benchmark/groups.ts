// What is measured. The first row of a group is the one that the others are compared with.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Bench, Measurement, Setting } from './bench'
import { copyGoroot, editBodyIn, serviceFile, writeModule, writePackage } from './inputs'

const SMALL_MODULE_PACKAGES = 20
const LARGE_PACKAGE_LINES = 50_000
const NATIVE = 'go/types, native, with `go list`'

export interface Group {
  readonly title: string
  readonly rows: Readonly<Record<string, () => Measurement>>
}

function silent(measurement: Measurement): Measurement {
  if (measurement.output !== '') throw new Error(`go/types finds errors:\n${measurement.output}`)
  return measurement
}

/** Runs each program once, which fills the file system's cache, and gotc's. */
export function checkers(bench: Bench, patterns: readonly string[], { cwd }: Setting = {}): Group['rows'] {
  const reference = bench.reference('native')
  const cached = { cwd, env: { GOTC_CACHE: join(bench.scratch, `cache-${patterns.join('-').replace(/\W/g, '')}`) } }
  const native = (): Measurement => silent(bench.measure([reference, 'check', ...patterns], { cwd }))
  const warm = (): Measurement => bench.gotc(patterns, cached)
  native()
  warm()
  return { [NATIVE]: native, 'gotc, cold': () => bench.gotc(patterns, { cwd }), 'gotc, warm': warm }
}

/** Saves what `go list` says of std, for the programs that are not to run it. */
function listStd(bench: Bench): string {
  const listing = join(bench.scratch, 'std.json')
  writeFileSync(listing, bench.go('list', '-e', '-json', '-deps', 'std'))
  return listing
}

export function checkStd(bench: Bench): Group {
  const runtime = [process.execPath, '--stack-size=8192', join(bench.goroot, 'lib/wasm/wasm_exec_node.js')]
  const command = [...runtime, bench.reference('wasm'), 'check', '-list', listStd(bench), 'std']
  const env = { GOARCH: bench.go('env', 'GOARCH').trim() }
  const wasm = (): Measurement => silent(bench.measure(command, { env }))
  return { title: 'Check `std`', rows: { ...checkers(bench, ['std']), 'go/types, WebAssembly, in Node': wasm } }
}

export function checkStdAndCmd(bench: Bench): Group {
  return { title: 'Check `std cmd`', rows: checkers(bench, ['std', 'cmd']) }
}

export function modulePath(bench: Bench, folder: string): string {
  return bench.go('list', '-C', folder, '-m').trim().replaceAll('\n', ', ')
}

export function editBody(bench: Bench): Group {
  const GOROOT = join(bench.scratch, 'goroot')
  copyGoroot(bench.goroot, GOROOT)
  const cached = { env: { GOROOT, GOTC_CACHE: join(bench.scratch, 'cache-edit') } }
  bench.gotc(['std'], cached)
  const rows = {
    'gotc, cold': (): Measurement => bench.gotc(['std'], { env: { GOROOT } }),
    'gotc, after an edit to a body in fmt': (): Measurement => {
      editBodyIn(join(GOROOT, 'src/fmt/print.go'))
      return bench.gotc(['std'], cached)
    },
  }
  return { title: 'Check a copy of `std`', rows }
}

/** Saves the paths of std's files, as JSON. */
function listFilesOfStd(bench: Bench): string {
  const list = join(bench.scratch, 'files.json')
  const files = bench.go('list', '-f', '{{range .GoFiles}}{{$.Dir}}/{{.}}\n{{end}}', 'std')
  writeFileSync(list, JSON.stringify(files.split('\n').filter(Boolean)))
  return list
}

/** @param passes How often each process formats it. The last pass is timed. */
export function formatStd(bench: Bench, passes: number): Group {
  const list = listFilesOfStd(bench)
  const formatWith = (formatter: string) => (): Measurement => {
    const measurement = bench.script('format', formatter, list, String(passes))
    const [missed, seconds] = measurement.output.split(' ').map(Number)
    return { ...measurement, seconds, remark: missed > 0 ? `${missed} files refused or changed` : undefined }
  }
  const rows = { '`@gotc/format`': formatWith('gotc'), '@wasm-fmt/gofmt': formatWith('wasm') }
  return { title: `Format \`std\` on one thread, ${passes > 1 ? 'again' : 'the first time'}`, rows }
}

export function parseStd(bench: Bench): Group {
  const list = listFilesOfStd(bench)
  const native = [bench.reference('native'), 'parse', '-list', listStd(bench), 'std']
  const rows = {
    '`@gotc/syntax`': (): Measurement => bench.script('parse', 'gotc', list),
    'go/parser, native': (): Measurement => bench.measure(native, { env: { GOMAXPROCS: '1' } }),
    'web-tree-sitter': (): Measurement => bench.script('parse', 'tree-sitter', list),
    '@lezer/go': (): Measurement => bench.script('parse', 'lezer', list),
  }
  return { title: 'Parse `std` on one thread', rows }
}

export function recheckFile(bench: Bench): Group {
  const [path, text] = [join(bench.scratch, 'service.go'), serviceFile('service')]
  writeFileSync(path, text)
  const recheck = (): Measurement => {
    const measurement = bench.script('recheck', path)
    return { ...measurement, seconds: Number(measurement.output) }
  }
  const title = `Parse and check ${text.split('\n').length - 1} lines that import net/http`
  return { title, rows: { 'gotc, in a warm process': recheck } }
}

/** @param module The folder of a real module, to measure beside the generated package. */
export function followEdits(bench: Bench, module: string | undefined): Group {
  const generated = join(bench.scratch, 'generated-package')
  const lines = writePackage(generated, LARGE_PACKAGE_LINES).toLocaleString('en')
  const edit = (folder: string) => (): Measurement => {
    const measurement = bench.script('edits', folder)
    const [seconds, early, late] = measurement.output.split(' ').map(Number)
    const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1)
    return { ...measurement, seconds, remark: `heap ${megabytes(early)} MB after 100, ${megabytes(late)} after 1,000` }
  }
  const rows = {
    ...(module && { [`in \`${modulePath(bench, module)}\``]: edit(module) }),
    [`in a generated package of ${lines} lines`]: edit(generated),
  }
  return { title: "A file's diagnostics after an edit to a body", rows }
}

export function scale(bench: Bench): Group {
  const rows = [1, 10].map((factor) => {
    const cwd = join(bench.scratch, `generated-${factor}`)
    const lines = writeModule(cwd, factor * SMALL_MODULE_PACKAGES).toLocaleString('en')
    return [`gotc, cold, ${factor}x: ${lines} lines`, (): Measurement => bench.gotc(['./...'], { cwd })]
  })
  return { title: 'Check a generated module', rows: Object.fromEntries(rows) }
}
