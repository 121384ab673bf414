/** Facts about a few declarations of a text that is being edited, at the cost of checking only those. */
import type { Decl, File, Span } from '@gotc/syntax'
import { Package } from '@gotc/types'
import { checkParts, runCheck } from '../check'
import type { Info } from '../facts/info'
import type { CheckOptions } from '../options'
import { Checker } from '../state/checker'
import { checkApart } from './apart'

/** A package whose declarations are checked, and none of its function bodies. */
export class Outline {
  readonly package: Package
  private readonly checker: Checker

  constructor(
    path: string,
    readonly files: readonly File[],
    options: CheckOptions,
  ) {
    this.package = new Package(path, '')
    const settings = { ...options, facts: false, ignoreFunctionBodies: true }
    this.checker = new Checker(this.package, settings)
    runCheck(this.checker, files, checkParts)
    // It may hold on to much else, and only imports need it.
    settings.importer = undefined
  }

  /**
   * Whether `files` declare the same as its own, as far as it bears on `span` of `draft`, which is one of them. The body
   * of a declared function bears on nothing else, and nor does a function on the types in its own signature.
   */
  suits(files: readonly File[], draft: File, span: Span): boolean {
    const heading = draft.decls.find((decl) => decl.pos <= span.pos && span.end <= headEnd(decl))
    const isAlike = (own: File, other: File): boolean =>
      own.fileName === other.fileName &&
      own.name.name === other.name.name &&
      own.goVersion === other.goVersion &&
      own.decls.length === other.decls.length &&
      own.decls.every((decl, index) => {
        const counterpart = other.decls[index]
        const isIgnored = counterpart === heading && counterpart.kind === 'FuncDecl' && decl.kind === 'FuncDecl'
        return isIgnored || headOf(own, decl) === headOf(other, counterpart)
      })
    return (
      files.length === this.files.length &&
      this.files.every((own, index) => own === files[index] || isAlike(own, files[index]))
    )
  }

  /** See {@link checkApart}. */
  factsAbout(draft: File, span: Span): Info | undefined {
    return checkApart(this.checker, draft, span)
  }
}

/** A declaration without its body, if it is a function's. */
function headOf({ text }: File, decl: Decl): string {
  return text.slice(decl.pos, headEnd(decl))
}

function headEnd(decl: Decl): number {
  return decl.kind === 'FuncDecl' && decl.body !== null ? decl.body.pos : decl.end
}
