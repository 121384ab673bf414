import type { FuncDecl } from '@gotc/syntax'
import { type Func, Signature } from '@gotc/types'
import { report } from '../diagnostics/report'
import type { Checker } from '../state/checker'
import type { Declaration } from '../state/declaration'
import { checkBodyLater } from '../statements/function-body'
import { hasFields } from '../syntax-helpers'
import { checkSignature } from '../type-expressions/signature'

export function checkFunctionDeclaration(
  checker: Checker,
  func: Func,
  syntax: FuncDecl,
  declaration: Declaration,
): void {
  const signature = new Signature()
  func.type = signature
  const scope = checkSignature(checker, signature, syntax.type, syntax.recv)
  scope.pos = syntax.pos
  scope.end = syntax.end
  if (syntax.body !== null) checkBodyLater(checker, signature, scope, syntax.body, declaration)
  else if (hasFields(syntax.type.typeParams))
    report(checker, syntax.name, 'BadDecl', 'generic function is missing function body')
}
