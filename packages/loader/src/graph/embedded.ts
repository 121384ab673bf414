import { KNOWN_ARCHITECTURES, KNOWN_SYSTEMS } from '../constraints/platforms'
import { embeddedLibrary } from '../embedded-library'
import { releaseOf } from '../modules/versions'
import { INSTRUMENTATION } from '../settings'
import type { Catalog } from './catalog'

/** The import paths of the embedded standard library, if it covers the platform and would say what GOROOT says. */
export function embeddedPackagesFor({ goroot, settings }: Catalog): ReadonlySet<string> | undefined {
  const library = embeddedLibrary(settings)
  if (library === undefined || goroot === undefined) return library?.packages
  const isCustomBuild = Boolean(settings.env.GOEXPERIMENT) || settings.tags.some(changesStandardApi)
  // Go does not change its API in a patch release.
  return goroot.release === releaseOf(library.release) && !isCustomBuild ? library.packages : undefined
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
