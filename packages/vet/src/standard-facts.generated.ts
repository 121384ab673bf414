import type { PrintKind } from './printf/kinds'

export const standardFacts = {
  noreturn: new Map<string, Record<string, true>>([]),
  printf: new Map<string, Record<string, PrintKind>>([]),
}
