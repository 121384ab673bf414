/**
 * A check is a row of stretches: each function body is one, and so is whatever is checked between two of them. A summary
 * holds all that a stretch leaves behind, so it can stand in for checking the stretch again.
 */
import type { BlockStmt } from '@gotc/syntax'
import type { PkgName, Scope } from '@gotc/types'
import { MAX_SUGGESTED_DIAGNOSTICS } from '../diagnostics/suggestions'
import type { Diagnostic } from '../facts/diagnostic'
import type { Checker } from '../state/checker'
import type { Declaration } from '../state/declaration'
import type { Flow } from '../state/instantiation-graph'
import type { Observer, PlaceForm, Target } from '../state/observer'
import type { Citation, Finding } from './findings'

/** The body of a declared function, as the first check met it. */
export interface Body {
  readonly declaration: Declaration
  /** It holds the parameters, and also the outermost local names of the first text. */
  readonly scope: Scope
  readonly block: BlockStmt
  /** Its place among the stretches. */
  readonly stretch: number
}

export interface Summary {
  /** `null` for a stretch between bodies. */
  readonly body: Body | null
  readonly findings: readonly Finding[]
  readonly usedImports: readonly PkgName[]
  /** What the function mentions, for the order of initialisation. */
  readonly dependencies: Declaration[]
  readonly flows: readonly Flow[]
  /** How many diagnostics came before the stretch when it was checked. */
  readonly earlierDiagnostics: number
  readonly hasEcho: boolean
  readonly reportedLength: number
  /** How many instances it has made, if the first check has not counted them. */
  readonly instances: number
}

/** Whether a stretch would find the same after `count` diagnostics. Echoes and suggestions depend on that. */
export function holdsAfter({ earlierDiagnostics, findings, hasEcho }: Summary, count: number): boolean {
  const fewer = Math.min(count, earlierDiagnostics)
  const more = Math.max(count, earlierDiagnostics)
  if (fewer === more) return true
  if (hasEcho && fewer === 0) return false
  const isNearLastSuggestion = fewer < MAX_SUGGESTED_DIAGNOSTICS && more + findings.length > MAX_SUGGESTED_DIAGNOSTICS
  return findings.length === 0 || !isNearLastSuggestion
}

/** Cuts what a checker does into summaries. It takes the used imports and the flows out of the checker as it goes. */
export class Summarizer implements Observer {
  readonly summaries: Summary[] = []
  private body: Body | null = null
  private findings: Finding[] = []
  private citations: Citation[] = []
  private hasEcho = false
  private lengthBefore: number

  constructor(private readonly checker: Checker) {
    checker.observer = this
    this.lengthBefore = checker.reportedLength
  }

  enterBody(declaration: Declaration, scope: Scope, block: BlockStmt): void {
    const { usedImports, instantiations, reportedLength } = this.checker
    const isEmpty = usedImports.size + instantiations.flows.length === 0 && reportedLength === this.lengthBefore
    if (!isEmpty) this.cut()
    this.body = { declaration, scope, block, stretch: this.summaries.length }
  }

  leaveBody(): void {
    this.cut()
  }

  cite(target: Target, form: PlaceForm, text: string): void {
    this.citations.push({ target, form, text })
  }

  noteEcho(): void {
    this.hasEcho = true
  }

  record(diagnostic: Diagnostic, target: Target, noteTargets: readonly Target[]): void {
    this.findings.push({ diagnostic, target, noteTargets, citations: this.citations })
    this.citations = []
  }

  /** Ends the current stretch. */
  cut(): Summary {
    const { checker, body, findings, hasEcho } = this
    const summary = {
      body,
      findings,
      usedImports: [...checker.usedImports],
      dependencies: body?.declaration.dependencies ?? [],
      flows: checker.instantiations.flows.splice(0),
      earlierDiagnostics: checker.diagnosticCount - findings.length,
      hasEcho,
      reportedLength: checker.reportedLength - this.lengthBefore,
      instances: 0,
    }
    this.summaries.push(summary)
    checker.usedImports.clear()
    this.body = null
    this.findings = []
    this.citations = []
    this.hasEcho = false
    this.lengthBefore = checker.reportedLength
    return summary
  }
}
