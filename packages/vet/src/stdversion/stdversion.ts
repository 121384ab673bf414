import type { Analyzer, Pass } from '@gotc/analysis'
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
    const known = new Map<Package, Map<GoObject, Novelty>>()
    const noveltyOf = (object: GoObject): Novelty | undefined => {
      const { package: pkg } = object
      if (!pkg || pkg === pass.package || !standardSymbols.has(pkg.path)) return undefined
      if (!known.has(pkg)) known.set(pkg, noveltiesOf(pkg))
      return known.get(pkg)?.get(object)
    }
    for (const file of pass.files) if (!isGenerated(file)) checkFile(pass, file, noveltyOf)
  },
}

function checkFile(pass: Pass, file: File, noveltyOf: (object: GoObject) => Novelty | undefined): void {
  const version = minorVersionOf(pass.info.fileVersions.get(file) ?? '') ?? LATEST_RELEASE
  if (version >= LATEST_RELEASE) return
  const bound = `${pass.package.goVersion === `go1.${version}` ? 'module' : 'file'} is go1.${version}`
  for (const name of pass.inspector.cursorOf(file)?.preorder('Ident') ?? []) {
    const object = pass.info.uses.get(name)
    const novelty = object && noveltyOf(object.kind === 'Var' || object.kind === 'Func' ? object.origin : object)
    if (novelty && novelty.tooNewIn[0] <= version && version < novelty.tooNewIn[1])
      pass.report(name, `${novelty.name} requires go1.${novelty.release} or later (${bound})`)
  }
}

function isGenerated(file: File): boolean {
  return file.comments.some(({ pos, list }) => pos < file.package && list.some(({ text }) => GENERATED.test(text)))
}

/** A method that several types have by embedding goes by the first of their names. */
function noveltiesOf(pkg: Package): Map<GoObject, Novelty> {
  const releases = new Map(
    Object.entries(standardSymbols.get(pkg.path) ?? {}).flatMap(([release, names]) =>
      names.split(' ').map((name) => [name, Number(release)]),
    ),
  )
  const novelties = new Map<GoObject, Novelty>()
  for (const [name, release] of releases) {
    const [owner, member] = name.replace(/[(*)]/g, '').split('.')
    const declared = pkg.scope.lookup(owner)
    const object = declared && member ? lookupFieldOrMethod(declared.type, true, pkg, member).object : declared
    if (!object || novelties.has(object)) continue
    const tooNewIn = [(member && releases.get(owner)) || 0, PREVIEWS.get(pkg.path) ?? release] as const
    novelties.set(object, { name: `${pkg.name}.${name}`, release, tooNewIn })
  }
  return novelties
}
