/** Drops the findings that comments silence, and finds fault with the comments. */
import { nearestName } from '@gotc/checker/internal'
import type { Inspector } from '@gotc/inspector'
import type { Range, TextFile } from '../analyzer'
import { type Ignore, ignoresIn } from './comments'

/** The `code` of a diagnostic about an ignore. */
export const IGNORE_CODE = 'ignore'

interface Silenceable {
  readonly code: string
  readonly source: { readonly name: string; readonly pos: number }
}

/** The ignores of one package. */
export class Silencer {
  /** By file name; each with the analyzers that it has silenced. */
  private readonly ignores = new Map<string, Map<Ignore, Set<string>>>()

  constructor(files: readonly TextFile[], inspector: Inspector, nolint: boolean) {
    for (const file of files) {
      this.ignores.set(file.fileName, new Map(ignoresIn(file, inspector, nolint).map((it) => [it, new Set()])))
    }
  }

  silences({ code, source: { name, pos } }: Silenceable): boolean {
    let isSilenced = false
    for (const [{ names, hasReason, covers }, silenced] of this.ignores.get(name) ?? []) {
      if (!hasReason || pos < covers.pos || pos >= covers.end || names?.includes(code) === false) continue
      silenced.add(code)
      isSilenced = true
    }
    return isSilenced
  }

  /**
   * To be asked once every finding has been put to `silences`.
   *
   * @param finished The analyzers whose findings those were. Of any other, nothing tells whether an ignore is needed.
   * @param known Every analyzer that there is, if that is known.
   */
  *faultsIn(
    file: TextFile,
    finished: readonly string[],
    known: readonly string[] | undefined,
  ): Generator<[where: Range<TextFile>, message: string]> {
    for (const [{ names = [], isForeign, hasReason, pos, end }, silenced] of this.ignores.get(file.fileName) ?? []) {
      if (isForeign) continue
      const where = { file, pos, end }
      if (names.length === 0) yield [where, '//gotc:ignore needs the name of an analyzer, and then a reason']
      else if (!hasReason) yield [where, `//gotc:ignore needs a reason after ${names.at(-1)}`]
      for (const name of hasReason ? new Set(names) : []) {
        if (finished.includes(name)) {
          if (!silenced.has(name)) yield [where, `//gotc:ignore silences nothing: ${name} has no finding here`]
        } else if (known?.includes(name) === false) {
          const meant = nearestName(name, known)
          yield [where, `//gotc:ignore: no analyzer is named ${name}${meant ? `; did you mean ${meant}?` : ''}`]
        }
      }
    }
  }
}

/** What was found in one package or variant, and the names of its Go files. */
export interface Examined<Item> {
  readonly files: readonly string[]
  readonly findings: readonly Item[]
}

/**
 * A file is in its package and in that package's variant with tests, and a finding may arise in only one of them. So an
 * ignore is at fault only if all who have its file say so. This gives the test of that, which any other finding passes.
 */
export function agreementAmong<Item extends Silenceable & { readonly message: string }>(
  units: readonly Examined<Item>[],
): (finding: Item) => boolean {
  const keyOf = ({ source, message }: Item): string => JSON.stringify([source.name, source.pos, message])
  const counts = new Map<string, number>()
  const count = (key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1)
  for (const { findings } of units) for (const it of findings) if (it.code === IGNORE_CODE) count(keyOf(it))
  if (counts.size > 0) for (const { files } of units) files.forEach(count)
  return (it) => it.code !== IGNORE_CODE || (counts.get(keyOf(it)) ?? 0) >= (counts.get(it.source.name) ?? 0)
}
