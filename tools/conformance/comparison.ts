import type { Programs } from './programs'

/** What every kind of comparison works with. Each prints a line of totals, and returns the share that agreed. */
export interface Comparison extends Programs {
  /** Where patterns are resolved. */
  cwd: string
  /** A folder for whatever the comparison writes. */
  scratch: string
  /** Reports one case that differs. */
  show(title: string, lines: string[]): void
}

/** A line for each text that only one of the programs gave. */
export function difference(fromGo: string[], fromGotc: string[]): string[] {
  const [inGo, inGotc] = [new Set(fromGo), new Set(fromGotc)]
  return [
    ...fromGo.filter((text) => !inGotc.has(text)).map((text) => `  go only:   ${text}`),
    ...fromGotc.filter((text) => !inGo.has(text)).map((text) => `  gotc only: ${text}`),
  ]
}
