/** Facts about a few declarations of a text that is being edited, at the cost of checking only those. */
import { type Decl, type File, type Span, Token } from '@gotc/syntax'
import { Func, Package, Scope } from '@gotc/types'
import { checkParts, runCheck } from '../check'
import { checkFunctionDeclaration } from '../declarations/functions'
import { checkLocalDeclaration } from '../declarations/local'
import { closeScope, openScope } from '../declarations/scopes'
import { Info } from '../facts/info'
import { limitsFor, withinLimits } from '../limits'
import type { CheckOptions } from '../options'
import { recordDefinition } from '../record'
import { Checker, Environment, type FileContext } from '../state/checker'
import { Declaration } from '../state/declaration'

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

  /**
   * Checks the declarations of `draft` that touch `span`, bodies and all, in the place of the file of that name. They
   * declare objects of their own, and add nothing to the package. Gives `undefined` if no such file is in the package.
   */
  factsAbout(draft: File, { pos, end }: Span): Info | undefined {
    const outline = this.checker
    const home = outline.files.find(({ syntax }) => syntax.fileName === draft.fileName)
    if (home === undefined) return undefined
    const scope = new Scope(this.package.scope, 'file', draft, draft.fileStart, draft.fileEnd)
    for (const imported of home.scope) scope.insert(imported)
    const file: FileContext = { ...home, syntax: draft, source: draft, scope }

    const options = { ...outline.options, context: undefined, facts: true, ignoreFunctionBodies: false }
    const checker = new Checker(this.package, options)
    checker.files = outline.files.with(home.index, file)
    checker.importedByPath = outline.importedByPath
    checker.environment = new Environment(file, scope, null)
    const info = checker.info ?? new Info()
    info.scopes.set(draft, scope)
    const { length } = draft.text
    // An instance that the outline has made expands in its context, which needs the limits too.
    outline.context.within(limitsFor(length), () => {
      withinLimits(checker, length, () => {
        for (const decl of draft.decls) if (decl.pos <= end && pos <= decl.end) checkApart(checker, decl)
      })
    })
    return info
  }
}

function checkApart(checker: Checker, decl: Decl): void {
  const { file } = checker.environment
  if (decl.kind === 'FuncDecl') {
    const func = new Func(decl.name.name, null, checker.pkg, file.source, decl.name.pos)
    recordDefinition(checker, decl.name, func)
    checkFunctionDeclaration(checker, func, decl, new Declaration(func, decl, file, 0))
  } else if (decl.kind === 'GenDecl' && decl.tok !== Token.Import) {
    const outer = openScope(checker, decl)
    checkLocalDeclaration(checker, decl)
    closeScope(checker, outer)
  }
  checker.runDelayed(0)
}

/** A declaration without its body, if it is a function's. */
function headOf({ text }: File, decl: Decl): string {
  return text.slice(decl.pos, headEnd(decl))
}

function headEnd(decl: Decl): number {
  return decl.kind === 'FuncDecl' && decl.body !== null ? decl.body.pos : decl.end
}
