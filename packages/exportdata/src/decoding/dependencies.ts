import { type Importer, Package, type Type, unsafePackage } from '@gotc/types'
import { cPackage } from '@gotc/types/internal'
import type { Reader } from '../bytes/reader'
import { damaged, ExportDataError } from '../error'
import type { PackageReference } from '../format'

/** The other packages that export data mentions, each imported when it is first needed. */
export class Dependencies {
  private readonly references: readonly PackageReference[]
  private readonly resolved = new Map<number, Package>()

  constructor(
    reader: Reader,
    private readonly importer: Importer | undefined,
  ) {
    this.references = reader.list(() => ({ path: reader.string(), name: reader.string(), fake: reader.flag() }))
  }

  /** A package that cannot be imported has an empty stand-in, which is enough to tell unexported names apart. */
  package(number: number): Package {
    let pkg = this.resolved.get(number)
    if (pkg === undefined) {
      if (number < 1 || number > this.references.length) throw damaged('a package is missing')
      pkg = this.resolve(this.references[number - 1])
      this.resolved.set(number, pkg)
    }
    return pkg
  }

  private resolve({ path, name, fake }: PackageReference): Package {
    if (path === unsafePackage.path) return unsafePackage
    if (fake && path === cPackage.path) return cPackage
    const imported = fake ? undefined : this.importer?.import(path)
    if (imported !== undefined && !('reason' in imported)) return imported
    const standIn = new Package(path, name)
    standIn.fake = true
    return standIn
  }

  type(number: number, name: string): Type {
    const pkg = this.package(number)
    const object = pkg.scope.lookup(name)
    if (object?.kind === 'TypeName') return object.type
    const cause = pkg.fake ? 'could not be imported' : 'has no such type'
    throw new ExportDataError('unresolved', `export data refers to ${pkg.path}.${name}, but that package ${cause}`)
  }
}
