import { godebugFault } from '../support/godebug'
import type { Site } from '../support/site'
import type { ModLines } from './mod-lines'

/** Only those of the go.work count, or with none those of the main module. */
export function judgeGodebugLines(site: Site, lines: ModLines): void {
  const text = site.reader.text(lines.file) ?? ''
  for (const { words, line } of lines.all('godebug')) {
    const spot = site.lineOf(lines.file, line)
    const [written] = text.slice(spot.source.pos, spot.source.end).split('//', 1)
    const fault = godebugFault(words[0])
    if (/["'`]/.test(written)) site.refuse(spot, 'InvalidGodebug', 'usage: godebug key=value')
    else if (fault) site.refuse(spot, ...fault)
  }
}
