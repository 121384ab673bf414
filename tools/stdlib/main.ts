import { readFileSync, writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { stdlibRelease } from '@gotc/stdlib'
import { ArchiveBuilder, PLATFORMS } from './generate'
import { checkStd, findToolchain, type Toolchain } from './sources'
import { embeddedDifferences, roundTripDifferences } from './verify'

const usage = `Makes and checks the data of @gotc/stdlib. Needs Go 1.27, as GOROOT or on PATH.

usage: pnpm exec tsx tools/stdlib/main.ts COMMAND

  generate   write packages/stdlib/src/*.generated.ts
  verify     check that all of std survives the export format, and that the committed data is current`

const SOURCES = new URL('../../packages/stdlib/src/', import.meta.url)

/** The playground downloads the data, so its compressed size has a budget. */
const MAX_GZIPPED_BYTES = 700_000
const DIFFERENCES_SHOWN = 20

function generate(toolchain: Toolchain): boolean {
  const builder = new ArchiveBuilder(toolchain)
  for (const platform of PLATFORMS) builder.add(platform, checkStd(toolchain, platform))
  const modules = builder.toModules()
  for (const [name, text] of modules) writeFileSync(new URL(name, SOURCES), text)
  const text = [...modules.values()].join('')
  const gzipped = gzipSync(text).length
  console.log(`${toolchain.release}: ${text.length} bytes, ${gzipped} gzipped (at most ${MAX_GZIPPED_BYTES})`)
  return gzipped <= MAX_GZIPPED_BYTES
}

function verify(toolchain: Toolchain): boolean {
  // Positions and unexported members change between patch releases.
  const isSameRelease = toolchain.release === stdlibRelease
  const builder = new ArchiveBuilder(toolchain)
  let passed = true
  for (const platform of PLATFORMS) {
    const packages = checkStd(toolchain, platform)
    builder.add(platform, packages)
    const differences = roundTripDifferences(packages)
    if (isSameRelease) differences.push(...embeddedDifferences(toolchain, platform, packages))
    console.log(`${platform.goos}/${platform.goarch}: ${packages.length} packages, ${differences.length} differences`)
    for (const difference of differences.slice(0, DIFFERENCES_SHOWN)) console.log(`  ${difference}`)
    passed &&= differences.length === 0
  }
  if (!isSameRelease) {
    console.log(`THE COMMITTED DATA WAS NOT CHECKED: it is of ${stdlibRelease}, and GOROOT is ${toolchain.release}`)
    return passed
  }
  const isCurrent = [...builder.toModules()].every(
    ([name, text]) => text === readFileSync(new URL(name, SOURCES), 'utf8'),
  )
  console.log(isCurrent ? 'the committed data is current' : 'the committed data is stale: run `generate`')
  return passed && isCurrent
}

const [command, ...rest] = process.argv.slice(2)
try {
  if ((command !== 'generate' && command !== 'verify') || rest.length > 0) throw new Error(usage)
  process.exitCode = { generate, verify }[command](findToolchain()) ? 0 : 1
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 2
}
