import { stdlibPackages, stdlibRelease } from '@gotc/stdlib'
import { KNOWN_ARCHITECTURES, KNOWN_SYSTEMS } from '../constraints/platforms'
import { INSTRUMENTATION } from '../goflags'
import { releaseOf } from '../modules/versions'
import type { Catalog } from './catalog'

/** The import paths of the embedded standard library, if it covers the platform and would say what GOROOT says. */
export function embeddedPackagesFor({ goroot, settings }: Catalog): ReadonlySet<string> | undefined {
  const isCustomBuild = Boolean(settings.env.GOEXPERIMENT) || settings.tags.some(changesStandardApi)
  // Go does not change its API in a patch release.
  if (goroot && (isCustomBuild || goroot.release !== releaseOf(stdlibRelease))) return undefined
  const packages = stdlibPackages(settings)
  return packages.length > 0 ? new Set(packages) : undefined
}

function changesStandardApi(tag: string): boolean {
  return (
    tag.startsWith('goexperiment.') ||
    tag === 'boringcrypto' ||
    INSTRUMENTATION.includes(tag) ||
    KNOWN_SYSTEMS.has(tag) ||
    KNOWN_ARCHITECTURES.has(tag)
  )
}
