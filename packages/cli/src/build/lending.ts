/** The key of the global object under which the rules find their libraries. */
export const LENT_LIBRARIES = 'gotc.lent'

/** What the build puts in place of a library that the rules import. */
export function borrowing(library: string): string {
  return `module.exports = globalThis[Symbol.for('${LENT_LIBRARIES}')]['${library}']`
}
