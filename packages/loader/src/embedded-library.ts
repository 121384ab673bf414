import type { Importer } from '@gotc/types'

/** The standard library that `@gotc/stdlib` holds for one platform. */
export interface EmbeddedLibrary {
  /** Such as `go1.27.5`. */
  readonly release: string
  readonly packages: ReadonlySet<string>
  newImporter(): Importer
}

/** `undefined` if the platform is not covered, as none is while `@gotc/stdlib` is empty. */
export function embeddedLibrary(_platform: { goos: string; goarch: string }): EmbeddedLibrary | undefined {
  return undefined
}
