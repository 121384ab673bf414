import type { File } from '../ast'
import { Token } from '../token'
import { parseTopLevelDeclaration } from './declarations'
import { syntaxError } from './errors'
import { parseIdentifier } from './operands'
import type { Parser } from './state'
import { at, expect, expectSemicolon } from './tokens'

/** Fills in `file`. It stays empty if the text does not start with a sound package clause: it is hardly Go then. */
export function parseSourceFile(parser: Parser, file: File, importsOnly: boolean): void {
  if (parser.errors.length > 0) return
  const doc = parser.leadComment
  const pos = expect(parser, Token.Package)
  const name = parseIdentifier(parser)
  expectSemicolon(parser)
  if (parser.errors.length > 0) return

  const decls = []
  let importAllowed = true
  while (importsOnly ? at(parser, Token.Import) : !at(parser, Token.EOF)) {
    const isImport = at(parser, Token.Import)
    if (isImport && !importAllowed) syntaxError(parser, parser.pos, 'imports must appear before other declarations')
    importAllowed = isImport
    decls.push(parseTopLevelDeclaration(parser))
  }

  file.pos = pos
  file.end = (decls.at(-1) ?? name).end
  file.doc = doc
  file.package = pos
  file.name = name
  file.decls = decls
  file.imports = parser.imports
  file.comments = parser.comments
  file.goVersion = parser.goVersion
}
