// A file that the build leaves out is checked in another build, which takes it in.
import type { GraphOptions } from '@gotc/loader'
import {
  constraintsHold,
  KNOWN_ARCHITECTURES,
  KNOWN_SYSTEMS,
  nameMatches,
  Paths,
  readSettings,
  satisfiedTags,
  scanHeader,
  toBytes,
} from '@gotc/loader/internal'
import type { Scope } from './scope'

export type Variant = Pick<Scope, 'goos' | 'goarch' | 'tags' | 'env'>

/** The most used first, since the first that fits is taken. */
const PORTS = `linux/amd64 windows/amd64 darwin/arm64 darwin/amd64 linux/arm64 windows/arm64 js/wasm wasip1/wasm
  freebsd/amd64 netbsd/amd64 openbsd/amd64 dragonfly/amd64 solaris/amd64 illumos/amd64 plan9/amd64 aix/ppc64
  android/arm64 ios/arm64 linux/386 linux/arm windows/386 linux/riscv64 linux/ppc64le linux/ppc64 linux/s390x
  linux/loong64 linux/mips linux/mipsle linux/mips64 linux/mips64le`
  .split(/\s+/)
  .map((port) => port.split('/'))

const NEWEST_RELEASE = 27

/** Every combination of a file's tags is tried, so only this many of them are. */
const MOST_TAGS = 4

/** A file that asks for `ignore` is a program of its own, and the rest are not the user's to set. */
const RESERVED_TAG = /^(ignore|unix|cgo|gc|gccgo|go1\.\d+)$/

/** The nearest build whose constraints the file meets, if there is one. It may be the present one. */
export function variantFor(file: string, text: string, options: GraphOptions): Variant | undefined {
  const paths = new Paths(options.fileSystem.pathStyle)
  const present = readSettings(options, paths)
  const header = scanHeader(toBytes(text))
  const words = [...header.goBuild.map(({ expression }) => expression), ...header.plusBuild].join(' ').match(/[\w.]+/g)
  const free = [...new Set(words)].filter(
    (tag) => !RESERVED_TAG.test(tag) && !KNOWN_SYSTEMS.has(tag) && !KNOWN_ARCHITECTURES.has(tag),
  )
  const wantsCgo = header.imports.includes('C')

  for (const [goos, goarch] of [[present.goos, present.goarch], ...PORTS]) {
    const isPresent = goos === present.goos && goarch === present.goarch
    for (const cgo of wantsCgo ? [true] : [isPresent && present.cgo, !(isPresent && present.cgo)]) {
      for (const tags of subsetsOf(free.slice(0, MOST_TAGS))) {
        const held = satisfiedTags({ ...present, goos, goarch, cgo, tags: [...present.tags, ...tags] }, NEWEST_RELEASE)
        if (!nameMatches(paths.baseName(file), held) || constraintsHold(header, held) !== true) continue
        if (isPresent && cgo === present.cgo && tags.length === 0) return {}
        return { goos, goarch, tags: [...present.tags, ...tags], env: { CGO_ENABLED: cgo ? '1' : '0' } }
      }
    }
  }
  return undefined
}

function subsetsOf(tags: readonly string[]): string[][] {
  return Array.from({ length: 2 ** tags.length }, (_, bits) => tags.filter((_, index) => (bits >> index) & 1))
}
