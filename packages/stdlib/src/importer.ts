import { decodePackage } from '@gotc/exportdata'
import { Context, type Importer, type ImportFailure, type Package, unsafePackage } from '@gotc/types'
import { bytesOfText, type Variant } from './archive'
import { archive } from './archive.generated'
import { omittedObjects } from './omitted'
import { applyPatch } from './patch'
import { readText } from './read-text'

/** An operating system and architecture, as Go names them. */
export interface Platform {
  /** The operating system, such as `linux`. */
  readonly goos: string
  /** The architecture, such as `amd64`. */
  readonly goarch: string
}

/** Choices for {@link stdlibImporter}. The platform is linux/amd64 by default, and `js` implies `wasm`. */
export interface StdlibOptions extends Partial<Platform> {
  /** Where instances of generic types are made. */
  readonly context?: Context
}

/** The Go release that the data was generated from, as in the `VERSION` file of its GOROOT. */
export const stdlibRelease: string = archive.release

/** The platforms that there is data for. */
export const stdlibPlatforms: readonly Platform[] = archive.platforms.map((name): Platform => {
  const [goos, goarch] = name.split('/')
  return { goos, goarch }
})

const NOT_IMPORTABLE = /(?:^|\/)(?:internal|vendor)(?:\/|$)/

/** The paths of the packages that programs can import on a platform, sorted; none if there is no data for it. */
export function stdlibPackages(platform: Partial<Platform> = {}): string[] {
  const bit = bitOf(nameOf(platform))
  if (bit === 0) return []
  const paths = Object.keys(archive.packages).filter((path) => !NOT_IMPORTABLE.test(path) && variantOf(path, bit))
  return [...paths, unsafePackage.path].sort()
}

/**
 * An importer for the standard library that needs no Go installation. Each importer has packages of its own, and
 * decodes only what is looked up. It also gives internal packages, with just the types that the others expose.
 */
export function stdlibImporter(options: StdlibOptions = {}): Importer {
  const platform = nameOf(options)
  const bit = bitOf(platform)
  const context = options.context ?? new Context()
  const packages = new Map([[unsafePackage.path, unsafePackage]])
  const importer: Importer = {
    import(path: string): Package | ImportFailure {
      let pkg = packages.get(path)
      if (pkg === undefined) {
        const variant = variantOf(path, bit)
        if (variant === undefined) return { reason: explainAbsence(path, platform) }
        pkg = decodePackage(bytesOfText(textOf(variant, archive.packages[path]), archive.bytesByFrequency), {
          importer,
          context,
          fallback: (opened) => omittedObjects(opened, () => omittedNames(path, bit)),
        })
        packages.set(path, pkg)
      }
      return pkg
    },
  }
  return importer
}

function nameOf({ goos = 'linux', goarch = goos === 'js' ? 'wasm' : 'amd64' }: Partial<Platform>): string {
  return `${goos}/${goarch}`
}

function bitOf(platform: string): number {
  const index = archive.platforms.indexOf(platform)
  return index < 0 ? 0 : 1 << index
}

function variantOf(path: string, bit: number): Variant | undefined {
  if (!Object.hasOwn(archive.packages, path)) return undefined
  return archive.packages[path].find(([platforms]) => (platforms & bit) !== 0)
}

function textOf([, start, end, base]: Variant, variants: readonly Variant[]): string {
  const text = readText(start, end)
  return base === undefined ? text : applyPatch(textOf(variants[base], variants), text)
}

function omittedNames(path: string, bit: number): string[] {
  const variants = archive.omitted[path] ?? []
  return variants
    .filter(([platforms]) => (platforms & bit) !== 0)
    .flatMap((variant) => textOf(variant, variants).split(' '))
}

function explainAbsence(path: string, platform: string): string {
  if (!Object.hasOwn(archive.packages, path)) return `package ${path} is not in the standard library`
  if (bitOf(platform) !== 0) return `package ${path} is not in the standard library for ${platform}`
  return `the embedded standard library has no data for ${platform}; it has ${archive.platforms.join(', ')}`
}
