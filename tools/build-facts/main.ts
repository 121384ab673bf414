import { readFileSync, writeFileSync } from 'node:fs'
import { stdlibRelease } from '@gotc/stdlib'
import { findToolchain, type Toolchain } from '../stdlib/sources'
import { godebugModule } from './godebug'
import { Linker } from './linker'
import { surveyStd, symbolsModule } from './symbols'

const usage = `Works out what @gotc/build must know of Go: its GODEBUG settings, and the standard symbols that are closed to
//go:linkname. Needs Go 1.27 for linux/amd64, as GOROOT or on PATH.

usage: pnpm exec tsx tools/build-facts/main.ts COMMAND

  generate     write the generated files of packages/build, and blocked.txt; takes a few minutes
  verify [N]   check that they are current, and put N of the closed symbols to the linker (default 10)`

const GODEBUG = new URL('../../packages/build/src/support/godebug.generated.ts', import.meta.url)
const SYMBOLS = new URL('../../packages/build/src/linking/standard-symbols.generated.ts', import.meta.url)

/** The symbols that the standard library opens with a directive, and that the linker still keeps to it. */
const BLOCKED = new URL('blocked.txt', import.meta.url)

function generate(toolchain: Toolchain): void {
  const surveys = surveyStd(toolchain)
  const blocked = new Linker(toolchain, surveys).refusedAmongOpen([])
  writeFileSync(BLOCKED, blocked.map((symbol) => `${symbol}\n`).join(''))
  writeFileSync(GODEBUG, godebugModule(toolchain))
  writeFileSync(SYMBOLS, symbolsModule(toolchain, surveys, blocked))
}

function complaintsAbout(toolchain: Toolchain, samples: number): string[] {
  const surveys = surveyStd(toolchain)
  const blocked = readFileSync(BLOCKED, 'utf8').split('\n').filter(Boolean)
  const linker = new Linker(toolchain, surveys)
  const isCurrent =
    godebugModule(toolchain) === readFileSync(GODEBUG, 'utf8') &&
    symbolsModule(toolchain, surveys, blocked) === readFileSync(SYMBOLS, 'utf8')
  return [
    ...(isCurrent ? [] : ['the committed facts are stale: run `generate`']),
    ...linker.refusedAmongOpen(blocked).map((symbol) => `the linker refuses ${symbol}, which is taken to be open`),
    ...linker.acceptedAmongClosed(samples).map((symbol) => `the linker accepts ${symbol}, which is taken to be closed`),
  ]
}

function verify(toolchain: Toolchain, samples: number): boolean {
  if (toolchain.release !== stdlibRelease || `${process.platform}/${process.arch}` !== 'linux/x64') {
    console.log(`THE COMMITTED FACTS WERE NOT CHECKED: they take ${stdlibRelease} on linux/amd64`)
    return true
  }
  const complaints = complaintsAbout(toolchain, samples)
  console.log(complaints.join('\n') || 'the committed facts are current')
  return complaints.length === 0
}

const [command, samples = '10', ...rest] = process.argv.slice(2)
try {
  if ((command !== 'generate' && command !== 'verify') || !/^\d+$/.test(samples) || rest.length > 0)
    throw new Error(usage)
  if (command === 'generate') generate(findToolchain())
  else if (!verify(findToolchain(), Number(samples))) process.exitCode = 1
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 2
}
