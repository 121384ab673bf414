// Asks the linker which symbols a program may name. It stops at the first that it refuses.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Toolchain } from '../stdlib/sources'
import { type StandardSymbol, type Survey, splitSymbol } from './symbols'

export class Linker {
  private readonly survey: Survey

  constructor(
    private readonly toolchain: Toolchain,
    surveys: readonly Survey[],
  ) {
    const survey = surveys.find(({ platform }) => platform === 'linux/amd64')
    if (!survey) throw new Error('there is no survey of linux/amd64')
    this.survey = survey
  }

  /** The open symbols that it refuses all the same, but for those that are `known`. */
  refusedAmongOpen(known: readonly string[]): string[] {
    const { open, imports } = this.survey
    const rest = new Set(open.filter((symbol) => !known.includes(symbol) && imports.has(splitSymbol(symbol)[0])))
    const refused: string[] = []
    for (;;) {
      const symbol = this.firstRefused(
        [...rest].map(splitSymbol).map(([path, name]) => ({ path, name, size: undefined })),
      )
      if (symbol === undefined) return refused.sort()
      if (!rest.delete(symbol)) throw new Error(`the linker refuses ${symbol}, which was not named`)
      refused.push(symbol)
    }
  }

  /** Of `count` closed symbols, evenly spread, those that it does not refuse. */
  acceptedAmongClosed(count: number): string[] {
    const closed = this.survey.closed.filter(({ path }) => this.importerOf(path))
    return Array.from({ length: count }, (_, index) => closed[Math.floor(((index + 0.5) * closed.length) / count)])
      .filter((symbol) => this.firstRefused([symbol]) === undefined)
      .map(({ path, name }) => `${path}.${name}`)
  }

  /** The function that uses them is never called, so a symbol that does not exist is no error. */
  private firstRefused(symbols: readonly StandardSymbol[]): string | undefined {
    const imports = new Set(['unsafe', ...symbols.flatMap(({ path }) => this.importerOf(path) ?? [])])
    const declarations = symbols.map(({ path, name, size }, index) => {
      const declaration =
        size === undefined ? `func s${index}()\nfunc U${index}() { s${index}() }` : `var s${index} [${size}]byte`
      return `//go:linkname s${index} ${path}.${name}\n${declaration}`
    })
    const source = [
      'package main',
      ...[...imports].map((path) => `import _ "${path}"`),
      ...declarations,
      'func main() {}\n',
    ]
    const { status, stderr } = this.build(source.join('\n'))
    const refused = /invalid reference to (\S+)/.exec(stderr)?.[1]
    if (status !== 0 && refused === undefined) throw new Error(stderr)
    return refused
  }

  /** The nearest package that a program can import to have `path` linked. */
  private importerOf(path: string): string | undefined {
    const above = new Set([path])
    for (const below of above) {
      if (!/(?:^|\/)(?:internal|vendor)(?:\/|$)/.test(below)) return below
      for (const [importer, imports] of this.survey.imports) if (imports.includes(below)) above.add(importer)
    }
    return undefined
  }

  private build(source: string): { status: number | null; stderr: string } {
    const { goroot } = this.toolchain
    const cwd = mkdtempSync(join(tmpdir(), 'gotc-build-facts-'))
    try {
      writeFileSync(join(cwd, 'main.go'), source)
      const env = {
        ...process.env,
        GOROOT: goroot,
        GOTOOLCHAIN: 'local',
        GOFLAGS: '',
        CGO_ENABLED: '0',
        GOOS: 'linux',
        GOARCH: 'amd64',
      }
      return spawnSync(join(goroot, 'bin/go'), ['build', '-o', 'main', 'main.go'], { cwd, env, encoding: 'utf8' })
    } finally {
      rmSync(cwd, { recursive: true })
    }
  }
}
