import type { Analyzer, Pass } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import { type File, minorVersionOf } from '@gotc/syntax'
import type { GoObject, Package } from '@gotc/types'
import { lookupFieldOrMethod } from '@gotc/typesets'
import { LATEST_RELEASE, standardSymbols } from './symbols.generated'

/** Before this release, the `go` line of a module did not name the least toolchain that it needs. */
const FIRST_BINDING_RELEASE = 21

/** These packages began as experiments, so from then on a file's version does not tell what they have. */
const PREVIEWS: ReadonlyMap<string, number> = new Map([['testing/synctest', 24]])

const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.$/m

interface Novelty {
  /** Such as `strings.Lines`, `http.Request.Pattern` or `bytes.(*Buffer).Peek`. */
  readonly name: string
  readonly release: number
  /**
   * The versions of the files in which it is reported. The member of a type that is itself too new is not, since the
   * value may have come through an alias in a file of a later version.
   */
  readonly tooNewIn: readonly [from: number, until: number]
}

export const stdversion: Analyzer<void> = {
  name: 'stdversion',
  doc: "Finds uses of the standard library that are newer than the file's version of Go.",
  usesComments: true,
  run(pass): void {
    if ((minorVersionOf(pass.package.goVersion) ?? LATEST_RELEASE) < FIRST_BINDING_RELEASE) return
    const known = new Map<GoObject, Novelty | undefined>()
    const noveltyOf = (object: GoObject): Novelty | undefined => {
      const { package: pkg } = object
      if (!pkg || pkg === pass.package || !standardSymbols.has(pkg.path)) return undefined
      if (!known.has(object)) known.set(object, findNovelty(pkg, object))
      return known.get(object)
    }
    for (const root of pass.inspector.cursors('File')) if (!isGenerated(root.node)) checkFile(pass, root, noveltyOf)
  },
}

function checkFile(pass: Pass, root: Cursor<File>, noveltyOf: (object: GoObject) => Novelty | undefined): void {
  const version = minorVersionOf(pass.info.fileVersions.get(root.node) ?? '') ?? LATEST_RELEASE
  if (version >= LATEST_RELEASE) return
  const bound = `${pass.package.goVersion === `go1.${version}` ? 'module' : 'file'} is go1.${version}`
  const suspects = namesNewerThan(version)
  for (const name of root.preorder('Ident')) {
    if (!suspects.has(name.name)) continue
    const object = pass.info.uses.get(name)
    const novelty = object && noveltyOf(object.kind === 'Var' || object.kind === 'Func' ? object.origin : object)
    if (novelty && novelty.tooNewIn[0] <= version && version < novelty.tooNewIn[1])
      pass.report(name, `${novelty.name} requires go1.${novelty.release} or later (${bound})`)
  }
}

function isGenerated(file: File): boolean {
  return file.comments.some(({ pos, list }) => pos < file.package && list.some(({ text }) => GENERATED.test(text)))
}

/**
 * A method that several types have by embedding goes by the first of their names. Only symbols that end in the object's
 * name are looked up, since a lookup makes the checker resolve them.
 */
function findNovelty(pkg: Package, object: GoObject): Novelty | undefined {
  const releases = releasesIn(pkg.path)
  for (const [name, release] of releases) {
    if (!name.endsWith(object.name)) continue
    const [owner, member] = name.replace(/[(*)]/g, '').split('.')
    const declared = pkg.scope.lookup(owner)
    if (object !== (declared && member ? lookupFieldOrMethod(declared.type, true, pkg, member).object : declared))
      continue
    const tooNewIn = [(member && releases.get(owner)) || 0, PREVIEWS.get(pkg.path) ?? release] as const
    return { name: `${pkg.name}.${name}`, release, tooNewIn }
  }
  return undefined
}

const namesByVersion = new Map<number, ReadonlySet<string>>()

/** The bare names of all later symbols. Few identifiers are spelt like one, and the rest need no lookup. */
function namesNewerThan(version: number): ReadonlySet<string> {
  const names =
    namesByVersion.get(version) ??
    new Set(
      [...standardSymbols.values()]
        .flatMap((byRelease) => Object.entries(byRelease))
        .flatMap(([release, symbols]) => (Number(release) > version ? symbols.split(/[ .]/) : [])),
    )
  namesByVersion.set(version, names)
  return names
}

const releasesByPackage = new Map<string, ReadonlyMap<string, number>>()

/** The release of each symbol that a package has gained. */
function releasesIn(path: string): ReadonlyMap<string, number> {
  const releases =
    releasesByPackage.get(path) ??
    new Map(
      Object.entries(standardSymbols.get(path) ?? {}).flatMap(([release, names]) =>
        names.split(' ').map((name) => [name, Number(release)]),
      ),
    )
  releasesByPackage.set(path, releases)
  return releases
}
