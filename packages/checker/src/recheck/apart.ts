import { type Decl, type File, type Span, Token } from '@gotc/syntax'
import { Func, Scope } from '@gotc/types'
import { checkFunctionDeclaration } from '../declarations/functions'
import { checkLocalDeclaration } from '../declarations/local'
import { closeScope, openScope } from '../declarations/scopes'
import { Info } from '../facts/info'
import { limitsFor, withinLimits } from '../limits'
import { recordDefinition } from '../record'
import { Checker, Environment, type FileContext } from '../state/checker'
import { Declaration } from '../state/declaration'

/**
 * Checks the declarations of `draft` that touch a span, bodies and all, in the place of the file of that name in
 * `outline`. They declare objects of their own, and add nothing to the package. Gives `undefined` if it has no such file.
 */
export function checkApart(outline: Checker, draft: File, { pos, end }: Span): Info | undefined {
  const home = outline.files.find(({ syntax }) => syntax.fileName === draft.fileName)
  if (home === undefined) return undefined
  const scope = new Scope(outline.pkg.scope, 'file', draft, draft.fileStart, draft.fileEnd)
  for (const imported of home.scope) scope.insert(imported)
  const file: FileContext = { ...home, syntax: draft, source: draft, scope }

  const options = { ...outline.options, context: undefined, facts: true, ignoreFunctionBodies: false }
  const checker = new Checker(outline.pkg, options)
  checker.files = outline.files.with(home.index, file)
  checker.importedByPath = outline.importedByPath
  checker.environment = new Environment(file, scope, null)
  const info = checker.info ?? new Info()
  info.scopes.set(draft, scope)
  const { length } = draft.text
  // An instance that the outline has made expands in its context, which needs the limits too.
  outline.context.within(limitsFor(length), () => {
    withinLimits(checker, length, () => {
      for (const decl of draft.decls) if (decl.pos <= end && pos <= decl.end) checkOne(checker, decl)
    })
  })
  return info
}

function checkOne(checker: Checker, decl: Decl): void {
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
