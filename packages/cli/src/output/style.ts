import { isTerminal, type Stream } from './streams'

export type Paint = (text: string) => string

/** A colour for each role that text plays. */
export type Style = Record<'error' | 'note' | 'hint' | 'success' | 'strong' | 'faint', Paint>

export function styleFor(stream: Stream): Style {
  const coloured = isTerminal(stream) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  const paint = (code: string): Paint => (coloured ? (text) => `\x1b[${code}m${text}\x1b[0m` : (text) => text)
  return {
    error: paint('1;31'),
    note: paint('1;36'),
    hint: paint('1;32'),
    success: paint('32'),
    strong: paint('1'),
    faint: paint('2'),
  }
}
