import { decodePackage, encodePackage } from '@gotc/exportdata'
import { type Platform, stdlibImporter, stdlibPackages } from '@gotc/stdlib'
import { Context, type Importer, type Package } from '@gotc/types'
import { ApiComparison } from './api-comparison'
import { isImportable } from './reachable'
import { portableName, type Toolchain } from './sources'

/** What changes when whole packages, unexported parts included, are encoded and decoded. Imports come first. */
export function roundTripDifferences(packages: readonly Package[]): string[] {
  const copies = new Map<string, Package>()
  const importer: Importer = { import: (path) => copies.get(path) ?? { reason: 'not decoded' } }
  const context = new Context()
  const comparison = new ApiComparison()
  for (const pkg of packages) {
    const copy = decodePackage(encodePackage(pkg), { importer, context })
    copies.set(pkg.path, copy)
    comparison.comparePackages(pkg, copy)
  }
  return comparison.differences
}

/** How the exported API that `@gotc/stdlib` gives differs from that of the sources. */
export function embeddedDifferences(toolchain: Toolchain, platform: Platform, packages: readonly Package[]): string[] {
  const importer = stdlibImporter(platform)
  const comparison = new ApiComparison((file) => portableName(toolchain, file))
  const extra = new Set(stdlibPackages(platform))
  extra.delete('unsafe')
  for (const pkg of packages.filter(isImportable)) {
    const copy = importer.import(pkg.path)
    extra.delete(pkg.path)
    if ('reason' in copy) comparison.differences.push(copy.reason)
    else comparison.comparePackages(pkg, copy, (object) => object.exported)
  }
  return [...comparison.differences, ...[...extra].map((path) => `${path} is not in the sources`)]
}
