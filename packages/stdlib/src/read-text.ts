import { text } from './text.generated'

/**
 * A stretch of the archive's text, which is ASCII. Nothing else reads that text, so a build that would sooner keep it in
 * a file, as the command's does, replaces this module.
 */
export function readText(start: number, end: number): string {
  return text.slice(start, end)
}
