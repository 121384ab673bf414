import { type File, parseFile, type Source } from '@gotc/syntax'
import { type GoObject, type Importer, type ImportFailure, Package } from '@gotc/types'
import { check, checkParts, runCheck } from '../check'
import type { Diagnostic, Place } from '../facts/diagnostic'
import type { CheckOptions, CheckResult } from '../options'
import { Checker } from '../state/checker'
import { conclude } from './conclusion'
import { diagnosticIn, type Locator } from './findings'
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

/** Where a name is declared, in the terms of a {@link Diagnostic}. */
export interface DeclaredPlace extends Place, Pick<Diagnostic, 'endLine' | 'endColumn' | 'source'> {}

/** What {@link IncrementalCheck.checkAfresh} found. */
export interface FreshCheck extends CheckResult {
  /** The trees that the facts are about, with their comments. */
  readonly files: readonly File[]
}

/** A checked package that can follow edits within its function bodies. It never changes: an edit gives another one. */
export interface IncrementalCheck {
  /** The same for all versions. The `pos` and `position` of its objects are those of the first texts; see `locate`. */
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

  /** Where an object of `package`, or a member of one of its types, is declared now. Other objects give `undefined`. */
  locate(object: GoObject): DeclaredPlace | undefined

  /**
   * `diagnostics`, for when imported packages have been edited too. A message or a note may name a place in one of them.
   * @param locateImported Where an imported object is now, or `undefined` if it is still at its `position`.
   */
  diagnosticsWith(locateImported: (object: GoObject) => Place | undefined): readonly Diagnostic[]

  /**
   * Parses and checks the current texts in full, for their trees and facts. The result has a package and objects of its
   * own, and the same imports. It is not kept.
   */
  checkAfresh(options?: Pick<CheckOptions, 'signal'>): FreshCheck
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
  const answers = new Map<string, Package | ImportFailure>()
  settings.importer &&= recording(settings.importer, answers)
  const checker = new Checker(new Package(path, ''), settings)
  const summarizer = new Summarizer(checker)
  const sizeBefore = checker.context.size
  const { diagnostics } = runCheck(checker, files, checkParts)
  summarizer.cut()
  // The caller's importer and signal may hold on to much else, such as an old state of a project.
  settings.importer &&= replaying(answers)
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
  return new CheckedVersion(checker.pkg, settings, version)
}

class CheckedVersion implements IncrementalCheck {
  readonly package: Package
  readonly sources: readonly Source[]
  private placed: readonly Diagnostic[] | null = null

  constructor(
    pkg: Package,
    private readonly options: IncrementalCheckOptions,
    private readonly version: Version,
  ) {
    this.package = pkg
    this.sources = version.texts.files.map(({ source }) => source)
  }

  get diagnostics(): readonly Diagnostic[] {
    this.placed ??= this.diagnosticsWith(() => undefined)
    return this.placed
  }

  withText(fileName: string, text: string): IncrementalCheck | undefined {
    const file = this.sources.findIndex((source) => source.fileName === fileName)
    if (file < 0) return undefined
    if (this.sources[file].text === text) return this
    const next = versionWithText(this.version, file, text)
    return next && new CheckedVersion(this.package, this.options, next)
  }

  locate(object: GoObject): DeclaredPlace | undefined {
    return this.version.texts.extentOf(object)
  }

  diagnosticsWith(locateImported: Locator): readonly Diagnostic[] {
    const { texts, findings } = this.version
    return findings.map((finding) => diagnosticIn(texts, finding, locateImported))
  }

  checkAfresh({ signal }: Pick<CheckOptions, 'signal'> = {}): FreshCheck {
    const files = this.sources.map(({ fileName, text }) => {
      signal?.throwIfAborted()
      return parseFile(fileName, text, this.version.parsing)
    })
    return { ...check(this.package.path, files, { ...this.options, context: undefined, facts: true, signal }), files }
  }
}

function recording(importer: Importer, answers: Map<string, Package | ImportFailure>): Importer {
  return {
    import(path) {
      const answer = importer.import(path)
      answers.set(path, answer)
      return answer
    },
  }
}

function replaying(answers: ReadonlyMap<string, Package | ImportFailure>): Importer {
  return { import: (path) => answers.get(path) ?? { reason: 'the first check did not import it' } }
}
