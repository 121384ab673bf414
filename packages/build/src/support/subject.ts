import type { Info } from '@gotc/checker'
import type { Build, CheckedPackage, PackageCheck, PackageNode } from '@gotc/loader'
import type { File } from '@gotc/syntax'
import { type Package, Sizes, sizesFor } from '@gotc/types'
import { Refuser } from './refusal'

/** A second check of a package, with trees and objects of its own. */
export interface Facts {
  readonly package: Package
  readonly files: readonly File[]
  readonly info: Info
}

/** The package under examination. It has no syntax errors. Its trees have no comments, and parse a body on each read. */
export class Subject extends Refuser {
  readonly node: PackageNode
  readonly files: readonly File[]
  readonly sizes: Sizes
  readonly isWellTyped: boolean
  private rechecked: CheckedPackage | undefined

  constructor(
    checked: CheckedPackage,
    readonly pkg: Package,
    readonly build: Build,
    private readonly check: PackageCheck,
  ) {
    super()
    this.node = checked.node
    this.files = checked.files
    this.sizes = sizesFor(build.goarch) ?? new Sizes(8, 8)
    this.isWellTyped = checked.diagnostics.length === 0
  }

  /** Recording facts more than doubles the time for a package, so a rule asks only once it has cause. */
  facts(): Facts | undefined {
    this.rechecked ??= this.check({ depth: 'bodies', facts: true })
    const { package: pkg, files, info } = this.rechecked
    return pkg && info && { package: pkg, files, info }
  }
}
