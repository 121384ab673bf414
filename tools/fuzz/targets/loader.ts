/** go.mod, go.work, vendor/modules.txt and build lines. Any text must give packages or a failure that is not a bug. */
import { loadGraph, memoryFileSystem } from '@gotc/loader'
import { mutateBytes, mutateText } from '../mutations'
import type { Target } from '../target'

const GO_MOD = `module example.com/m // the main module
go 1.24.0
toolchain go1.27.0
godebug panicnil=1
require (
	example.com/a v1.2.3
	"example.com/b/v2" v2.0.0-20240101000000-abcdefabcdef // indirect
)
exclude example.com/a v1.0.0
replace example.com/b/v2 => ./b
retract [v1.0.0, v1.1.0]
tool example.com/a
ignore ./skipped
`

const FILES: Readonly<Record<string, string>> = {
  '/m/go.mod': GO_MOD,
  '/m/b/go.mod': 'module example.com/b/v2\ngo 1.16\nrequire example.com/a v1.2.3\n',
  '/m/b/b.go': '// +build linux,!cgo darwin\n// +build !ignore\n\npackage b\n',
  '/m/m.go': `//go:build (linux || darwin) && !(cgo && arm) && go1.21\n\n/* m */ package m
import (\n\t_ "example.com/a"\n\t. "example.com/b/v2"\n\t"embed"\n)\n`,
  '/cache/example.com/a@v1.2.3/go.mod': 'module example.com/a\ngo 1.21\nrequire example.com/b/v2 v2.0.0\n',
  '/cache/example.com/a@v1.2.3/a.go': 'package a\n',
}

/** These take over from the go.mod, so they are there only when they are the file under test. */
const OPTIONAL_FILES: Readonly<Record<string, string>> = {
  '/m/go.work': 'go 1.24.0\nuse (\n\t.\n\t./b\n)\nreplace example.com/a v1.2.3 => example.com/a v1.2.3\n',
  '/m/vendor/modules.txt': `# example.com/a v1.2.3\n## explicit; go 1.21\nexample.com/a
# example.com/b/v2 v2.0.0-20240101000000-abcdefabcdef => ./b\n## explicit\nexample.com/b/v2\n# example.com/b/v2 => ./b\n`,
}

const VOCABULARY =
  `( ) [ ] , " \` \\ // /* */ => ! && || .. ../.. / @ # ## v0 v1.2.3+incompatible 99999999999999999999 go1.999
  module require replace use go //go:build +build import package __proto__ constructor \0 \ufeff é \r \n`.split(/ +/)

/** An input is the path of the one file that differs, a newline, and its content. */
export function loaderTarget(): Target {
  const samples = Object.entries({ ...FILES, ...OPTIONAL_FILES })
  return {
    generate(random): Uint8Array {
      const [path, text] = random.pick(samples)
      const content = Buffer.from(mutateText(random, text, VOCABULARY))
      return Buffer.concat([Buffer.from(`${path}\n`), random.oneIn(10) ? mutateBytes(random, content) : content])
    },
    run(input): void {
      const newline = input.indexOf(10)
      const path = Buffer.from(input.subarray(0, newline)).toString()
      const fileSystem = memoryFileSystem({ ...FILES, [path]: input.subarray(newline + 1) })
      const { failures } = loadGraph(['./...'], { fileSystem, dir: '/m', env: { GOMODCACHE: '/cache' }, tests: true })
      const bug = failures.find(({ kind }) => kind === 'internal')
      if (bug) throw Object.assign(new Error(bug.message), { stack: bug.stack })
    },
  }
}
