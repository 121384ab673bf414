import { memoryFileSystem } from '@gotc/loader'
import { openProject } from '@gotc/project'
import { textOf } from '@gotc/service'

/** A module `m` with its tests. A `‸` in one of its files marks `point`. Paths that do not start with `/` are below /m. */
export function markedModule(files, options = {}) {
  let point = { file: '', offset: 0 }
  const plain = Object.entries({ 'go.mod': 'module m\ngo 1.27\n', ...files }).map(([name, text]) => {
    const file = name.startsWith('/') ? name : `/m/${name}`
    if (text.includes('‸')) point = { file, offset: text.indexOf('‸') }
    return [file, text.replace('‸', '')]
  })
  const fileSystem = memoryFileSystem(Object.fromEntries(plain))
  const project = openProject({ fileSystem, dir: '/m', tests: true, ...options })
  return { project, snapshot: project.snapshot, point }
}

/** A location as `file: its line`, with the location itself in «». */
export function shown(snapshot, { file, pos, end }) {
  const text = textOf(snapshot, file)
  const before = text.slice(0, pos).split('\n').at(-1)
  const line = `${before}«${text.slice(pos, end)}»${text.slice(end).split('\n')[0]}`
  return `${file.replace('/m/', '')}: ${line.trim()}`
}

/** The locations that a feature gives at the mark. */
export async function found(feature, files, options) {
  const { snapshot, point } = markedModule(files, options)
  return (await feature(snapshot, point)).map((location) => shown(snapshot, location))
}

/** A small GOROOT, whose positions are not those of the embedded library. */
export const goroot = {
  files: {
    '/go/VERSION': 'go1.27.0\n',
    '/go/src/go.mod': 'module std\ngo 1.27\n',
    '/go/src/builtin/builtin.go':
      'package builtin\n// len counts.\nfunc len(v Type) int\ntype int int\ntype error interface {\nError() string\n}',
    '/go/src/errors/errors.go':
      '// Package errors has errors.\npackage errors\nimport "internal/oops"\n// New makes one.\nfunc New(text string) error { return oops.Oops(text) }',
    '/go/src/internal/oops/oops.go': 'package oops\ntype Oops string\nfunc (o Oops) Error() string { return "" }',
  },
  options: { env: { GOROOT: '/go' } },
}
