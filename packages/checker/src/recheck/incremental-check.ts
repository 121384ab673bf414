import type { File, Source } from '@gotc/syntax'
import { Package } from '@gotc/types'
import { checkParts, runCheck } from '../check'
import type { Diagnostic } from '../facts/diagnostic'
import type { CheckOptions } from '../options'
import { Checker } from '../state/checker'
import { conclude } from './conclusion'
import { diagnosticIn } from './findings'
import { Groundwork } from './groundwork'
import { Summarizer } from './summary'
import { Texts } from './texts'
import { totalled, type Version, versionWithText } from './version'

/** Choices for {@link checkIncrementally}. */
export interface IncrementalCheckOptions
  extends Omit<CheckOptions, 'facts' | 'ignoreFunctionBodies' | 'onDiagnostic' | 'onTrace'> {
  /** Whether the files were parsed with `allErrors`. Edits are parsed the same way. */
  readonly allErrors?: boolean
}

/** A checked package that can follow edits within its function bodies. It never changes: an edit gives another one. */
export interface IncrementalCheck {
  /** The same for all versions. The `pos` and `position` of its objects are those of the first texts. */
  readonly package: Package
  /** The current text, syntax errors and positions of each file, in the order in which the files were given. */
  readonly sources: readonly Source[]
  /** The type errors that `check` gives for the current texts, in the same order. */
  readonly diagnostics: readonly Diagnostic[]

  /**
   * The check of the package once a file has `text`. Gives `undefined` if that takes a new check: above all if there
   * is no such file, or the texts differ outside the bodies of declared functions, or a broken body runs past its brace.
   */
  withText(fileName: string, text: string): IncrementalCheck | undefined
}

/**
 * Checks a package like {@link check} without facts, and keeps what it takes to check one function body again.
 * The files must have been parsed whole, with the `allErrors` and `experiments` of the options.
 */
export function checkIncrementally(
  path: string,
  files: readonly File[],
  options: IncrementalCheckOptions = {},
): IncrementalCheck {
  const settings = {
    ...options,
    facts: false,
    ignoreFunctionBodies: false,
    onDiagnostic: undefined,
    onTrace: undefined,
  }
  const checker = new Checker(new Package(path, ''), settings)
  const summarizer = new Summarizer(checker)
  const sizeBefore = checker.context.size
  const { diagnostics } = runCheck(checker, files, checkParts)
  summarizer.cut()
  // The caller's importer and signal may hold on to much else, such as an old state of a project.
  settings.importer = undefined
  settings.signal = undefined

  const { summaries } = summarizer
  const bodies = summaries.flatMap(({ body }) => body ?? [])
  const groundwork = new Groundwork(checker, sizeBefore)
  const isCutShort = checker.files.length === 0 || diagnostics.at(-1)?.code === 'LimitExceeded'
  const version = totalled({
    groundwork,
    parsing: { allErrors: options.allErrors, experiments: options.experiments },
    texts: Texts.first(files, checker.files, bodies),
    summaries,
    conclusion: isCutShort ? null : conclude(groundwork, summaries),
  })
  return new CheckedVersion(checker.pkg, version)
}

class CheckedVersion implements IncrementalCheck {
  readonly package: Package
  readonly sources: readonly Source[]
  private placed: readonly Diagnostic[] | null = null

  constructor(
    pkg: Package,
    private readonly version: Version,
  ) {
    this.package = pkg
    this.sources = version.texts.files.map(({ source }) => source)
  }

  get diagnostics(): readonly Diagnostic[] {
    const { texts, findings } = this.version
    this.placed ??= findings.map((finding) => diagnosticIn(texts, finding))
    return this.placed
  }

  withText(fileName: string, text: string): IncrementalCheck | undefined {
    const file = this.sources.findIndex((source) => source.fileName === fileName)
    if (file < 0) return undefined
    if (this.sources[file].text === text) return this
    const next = versionWithText(this.version, file, text)
    return next && new CheckedVersion(this.package, next)
  }
}
