// Compares `gotc check --build` with `go build`: whether a module is refused, and on which lines. The wording is free.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { type BuildCase, buildCases, readBuildCases } from '../../packages/build/test/cases'
import type { Comparison } from './comparison'
import { compilerTests } from './corpora'
import type { Diagnostic } from './diagnostics'
import { GO_RELEASE, jsonLines } from './programs'

interface Module extends Pick<BuildCase, 'name' | 'env'> {
  readonly files: Record<string, BuildCase['files'][string] | Uint8Array>
  readonly tests?: boolean
  readonly outcome?: BuildCase['outcome']
}

/** @param paths Files in the format of packages/build/test/cases; by default those. */
export function ownModules(paths: string[]): Module[] {
  return paths.length > 0 ? paths.flatMap(readBuildCases) : buildCases()
}

/** The compiler's tests of errors in which go/types finds none. Most are valid without their special flags. */
export function compilerModules({ goroot, reference, scratch }: Comparison): Module[] {
  const goMod = `module m\n\ngo ${GO_RELEASE}\n`
  const modules = compilerTests(goroot)
    .filter(({ sources, goVersion }) => goVersion === GO_RELEASE && /^\/\/ errorcheck/m.test(sources[0]))
    .map(({ name, sources }) => ({
      name: name.replace(/\.go$/, '').replace(/\W/g, '-'),
      env: {},
      files: { 'go.mod': goMod, 'p.go': Buffer.from(sources[0], 'latin1') },
    }))
  const parent = join(scratch, 'candidates')
  for (const module of modules) write(module, parent)
  writeFileSync(join(parent, 'go.mod'), goMod)
  const errors = jsonLines<Diagnostic>(reference(['cases', parent]).stdout)
  const illTyped = new Set(errors.map(({ file = '' }) => basename(dirname(file))))
  return modules.filter(({ name }) => !illTyped.has(name))
}

/** One false alarm fails the comparison, however many cases agree. */
export function compareBuilds({ tryGo, gotc, scratch, show }: Comparison, modules: Module[]): number {
  const score = { refused: 0, verdict: 0, lines: 0, known: 0, alarms: 0 }
  for (const module of modules) {
    const cwd = write(module, scratch)
    const options = { cwd, env: { GOPROXY: 'off', GOFLAGS: '', GOMODCACHE: join(cwd, '_cache'), ...module.env } }
    const [command, flags] = module.tests ? [['test', '-c', '-vet=off'], ['--tests']] : [['build'], []]
    const go = tryGo([...command, '-buildvcs=false', '-gcflags=-e', '-o', '/dev/null', './...'], options)
    const ours = gotc(['check', '--build', ...flags, '--format', 'json', './...'], options)
    const found = jsonLines<Diagnostic>(ours.stdout)
    const isRefused = go.status !== 0
    const isAnswer = typeof ours.status === 'number' && !/internal error|unknown option/.test(ours.stderr)
    const sameVerdict = isAnswer && isRefused === (ours.status !== 0)
    // The go command stops at the first stage that fails, so gotc may name more lines.
    const sameLines =
      sameVerdict &&
      [...go.stderr.matchAll(/^(\S+\.go):(\d+)(?::\d+)?: /gm)].every(([, file, line]) =>
        found.some((it) => it.file === resolve(cwd, file) && it.line === Number(line)),
      )
    const isKnown = isAnswer && isRefused && module.outcome === (sameVerdict ? 'elsewhere' : 'silent')
    if (isRefused) score.refused++
    else if (!sameVerdict) score.alarms++
    if (sameVerdict) score.verdict++
    if (sameLines) score.lines++
    else if (isKnown) score.known++
    else {
      const ourLines = found.map(({ file = '', line, message }) => `${basename(file)}:${line}: ${message}`)
      show(module.name, [...quote('go:  ', go.stderr), ...quote('gotc:', [...ourLines, ours.stderr].join('\n'))])
    }
  }
  console.log(
    `build: ${modules.length} modules (${score.refused} refused); same verdict ${score.verdict}, ` +
      `with Go's lines ${score.lines}; known limits ${score.known}; false alarms ${score.alarms}`,
  )
  return score.alarms > 0 ? 0 : (score.lines + score.known) / modules.length
}

function quote(speaker: string, output: string): string[] {
  const lines = output.split('\n').filter(Boolean)
  return lines.slice(0, 8).map((line) => `  ${speaker} ${line}`)
}

function write({ name, files }: Module, parent: string): string {
  const folder = join(parent, name)
  for (const [file, content] of Object.entries(files)) {
    const path = join(folder, file)
    mkdirSync(dirname(path), { recursive: true })
    if (typeof content === 'object' && 'symlink' in content) symlinkSync(content.symlink, path)
    else writeFileSync(path, content)
  }
  return folder
}
