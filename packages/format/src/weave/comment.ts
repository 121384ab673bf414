import { AT_MARGIN, type Page } from '../align/page'
import { trimEnd } from '../source/spaces'
import { dedentBlockComment } from './block-comment'

export function writeComment(page: Page, text: string, level: number, wasAtMargin: boolean): void {
  if (text[1] === '/') {
    // A line directive works only at the margin.
    page.write(trimEnd(text), wasAtMargin && text.startsWith('//line ') ? AT_MARGIN : level)
    return
  }
  const lines = text.split('\n')
  if (lines.length === 1) {
    page.write(text, level)
    return
  }
  // A comment that moves in from the margin keeps its shape, as if its text had been indented under the `/*`.
  const shifted = wasAtMargin && level > 0 ? lines.map((line, index) => (index > 0 ? `   ${line}` : line)) : lines
  for (const [index, line] of dedentBlockComment(shifted).entries()) {
    if (index > 0) page.endRows(1, true)
    page.write(trimEnd(line), level)
  }
}
