import {
  type AnalysisUnit,
  type AnalyzePackageOptions,
  type Analyzer,
  analyzePackage,
  type Json,
  type PackageFacts,
} from '@gotc/analysis'
import type { LazyPackage } from '@gotc/checker/internal'
import type { CheckedPackage } from '@gotc/loader'
import { type GoObject, ObjectPaths } from '@gotc/types'

interface Means {
  checkWhole(): CheckedPackage
  readonly options: AnalyzePackageOptions
  onFault(): void
}

/** The analyzer behind each stand-in, which asks for facts in its own name but must not be given their work. */
const originals = new WeakMap<Analyzer, Analyzer>()

/** What one analyzer has been asked about the functions of a package. */
class Inquiry {
  readonly answers = new Map<GoObject, Json | undefined>()
  /** The functions being analyzed, and for each whether it was taken to have no fact in the meantime. */
  readonly open = new Map<GoObject, boolean>()
  /** Set once that has proved wrong. The answers would then depend on where the circle of calls was entered. */
  needsWholePackage = false
}

/** The facts about a lazy dependency, each worked out when an importer asks for it. */
export class LazyFacts {
  private readonly whole = new Map<Analyzer, PackageFacts>()
  private readonly inquiries = new Map<Analyzer, Inquiry>()

  constructor(
    private readonly lazy: LazyPackage,
    private readonly means: Means,
  ) {}

  ofPackage(asker: Analyzer): PackageFacts {
    const analyzer = originals.get(asker) ?? asker
    let facts = this.whole.get(analyzer)
    if (facts === undefined) {
      const checked = this.means.checkWhole()
      if (checked.diagnostics.length + checked.failures.length > 0) this.means.onFault()
      facts = this.analyze(checked, analyzer)
      this.whole.set(analyzer, facts)
    }
    return facts
  }

  ofFunction(asker: Analyzer, func: GoObject): Json | undefined {
    const analyzer = originals.get(asker) ?? asker
    const inquiry = this.inquiries.get(analyzer) ?? new Inquiry()
    this.inquiries.set(analyzer, inquiry)
    const { answers, open } = inquiry
    if (open.has(func)) {
      open.set(func, true)
      return undefined
    }
    if (!inquiry.needsWholePackage && !answers.has(func)) {
      open.set(func, false)
      const fact = this.analyzeFunction(analyzer, func)
      if (fact !== undefined && open.get(func)) inquiry.needsWholePackage = true
      open.delete(func)
      answers.set(func, fact)
    }
    if (!inquiry.needsWholePackage) return answers.get(func)
    const facts = Object.entries(this.ofPackage(analyzer)[analyzer.name] ?? {})
    return new Map(facts).get(new ObjectPaths().of(func) ?? '')
  }

  private analyzeFunction(analyzer: Analyzer, func: GoObject): Json | undefined {
    const checked = this.lazy.checkFunction(func)
    if (checked === undefined) return undefined
    // The function has an object of its own there, which has no path.
    let fact: Json | undefined
    const exportFact = (object: GoObject, exported: Json): void => {
      if (object.pos === func.pos) fact = exported
    }
    const unit = { package: this.lazy.package, files: [checked.file], info: checked.info }
    const standIn: Analyzer = { ...analyzer, run: (pass) => analyzer.run({ ...pass, exportFact }) }
    originals.set(standIn, analyzer)
    this.analyze(unit, standIn)
    return fact
  }

  private analyze(unit: AnalysisUnit, analyzer: Analyzer): PackageFacts {
    const { facts, failures } = analyzePackage({ ...unit, factsOnly: true }, [analyzer], this.means.options)
    if (failures.length > 0 || unit.files.some(({ errors }) => errors.length > 0)) this.means.onFault()
    return facts
  }
}
