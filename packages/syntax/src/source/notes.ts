import type { ParseError } from '../ast'

const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/
const MERGE_MARKER_LENGTH = 7

/** The likely cause of an error that comes from how the file was saved or pasted, where Go's text does not name it. */
export function explainError(text: string, { pos, message }: ParseError): string | undefined {
  if (message === 'illegal UTF-8 encoding') {
    return 'the file seems to be in Latin-1 or another legacy encoding; save it as UTF-8'
  }
  if (message === 'illegal character NUL' && pos < 2 && text[pos + 2] === '\0') {
    return 'the file seems to be in UTF-16; save it as UTF-8'
  }
  if (message.startsWith('illegal character U+')) return explainCharacter(text.charAt(pos))
  if (isInMergeMarker(text, pos)) return 'this line is a merge conflict marker; resolve the conflict'
  return undefined
}

function explainCharacter(character: string): string | undefined {
  if (/[\u00a0\u2007\u202f]/.test(character)) return 'this is a no-break space; replace it with an ordinary space'
  if (/\p{Zs}/u.test(character)) return 'this is a typographic space; replace it with an ordinary space'
  if (/\p{Cf}/u.test(character)) return 'this is an invisible formatting character; delete it'
  if (/[‘’]/.test(character)) return "this is a curly quotation mark; replace it with a straight '"
  if (/[–—−]/.test(character)) return 'this is a typographic dash; replace it with -'
  return undefined
}

function isInMergeMarker(text: string, pos: number): boolean {
  for (let start = pos; start >= 0 && start >= pos - MERGE_MARKER_LENGTH; start--) {
    if (start === 0 || text[start - 1] === '\n') {
      return MERGE_MARKER.test(text.slice(start, start + MERGE_MARKER_LENGTH + 1))
    }
  }
  return false
}
