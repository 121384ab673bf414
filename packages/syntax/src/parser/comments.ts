import { type Comment, type CommentGroup, NO_POS } from '../ast'
import { Char } from '../scanner/characters'
import { currentComment } from '../scanner/comments'
import { scan } from '../scanner/scan'
import { impliedGoVersion } from '../source/implied-version'
import { Token } from '../token'
import { append, last } from './lists'
import type { Parser } from './state'

/** Moves past a run of comments, grouping them and noting which belong to the tokens on either side. */
export function consumeComments(parser: Parser, previousToken: number): void {
  const atTop = previousToken === NO_POS
  if (!parser.keepComments) {
    while (parser.token === Token.Comment) skipComment(parser, atTop)
    return
  }

  if (!atTop && newlinesSince(parser, previousToken) === 0) {
    const trailing = consumeGroup(parser, 0, false)
    const endsStatement = parser.token === Token.Semicolon || parser.token === Token.EOF
    if (endsStatement || newlinesSince(parser, trailing.end) > 0) parser.lineComment = trailing
  }
  while (parser.token === Token.Comment) {
    const group = consumeGroup(parser, 1, atTop)
    parser.leadComment = newlinesSince(parser, group.end) === 1 ? group : null
  }
}

/** Takes comments for as long as at most `maxNewlines` lie between one and the next. */
function consumeGroup(parser: Parser, maxNewlines: number, atTop: boolean): CommentGroup {
  let list: Comment[] = []
  do {
    const { pos, offset } = parser
    const end = parser.text.charCodeAt(offset - 1) === Char.CarriageReturn ? offset - 1 : offset
    list = append(list, { kind: 'Comment', pos, end, slash: pos, text: currentComment(parser) })
    skipComment(parser, atTop)
  } while (parser.token === Token.Comment && newlinesSince(parser, last(list).end) <= maxNewlines)
  const group: CommentGroup = { kind: 'CommentGroup', pos: list[0].pos, end: last(list).end, list }
  parser.comments.push(group)
  return group
}

function skipComment(parser: Parser, atTop: boolean): void {
  if (atTop && parser.text.startsWith('//go:build', parser.pos)) {
    parser.goVersion = impliedGoVersion(currentComment(parser)) ?? parser.goVersion
  }
  scan(parser)
}

/** The newlines between an offset and the current token, counted up to two. */
function newlinesSince(parser: Parser, from: number): number {
  let count = 0
  for (let offset = from; offset < parser.pos && count < 2; offset++) {
    if (parser.text.charCodeAt(offset) === Char.Newline) count++
  }
  return count
}
