import type { Info } from '@gotc/checker'
import type { PackageNode } from '@gotc/loader'
import type { File } from '@gotc/syntax'
import type { Package } from '@gotc/types'

/** Some declarations of a file, checked apart from the rest of their package. */
export interface Draft {
  readonly node: PackageNode
  /** Its objects may have the positions of an earlier text. The declarations that were checked have their own objects. */
  readonly package: Package
  /** The package's trees, with `file` among them. */
  readonly files: readonly File[]
  readonly file: File
  /** The facts about those declarations, and the file's scope. */
  readonly info: Info
}
