/** One state of a package that is being edited, and the step from it to the next. */
import { closingBraceOf, type LoneBody, parseLoneBody, sourceWithBody } from '@gotc/syntax/internal'
import { MAX_REPORTED_LENGTH } from '../diagnostics/report'
import { MAX_INSTANCES } from '../limits'
import { recheckBody } from './body'
import { bearsOnConclusion, conclude } from './conclusion'
import type { Finding } from './findings'
import type { Groundwork } from './groundwork'
import { type Body, holdsAfter, type Summary } from './summary'
import type { Texts } from './texts'

/** Each edited body costs a pass over the text of its file, so with more of them a fresh check is about as quick. */
const MAX_EDITED_BODIES = 16

export interface ParseSettings {
  readonly allErrors: boolean | undefined
  readonly experiments: readonly string[] | undefined
}

export interface Version {
  readonly groundwork: Groundwork
  readonly parsing: ParseSettings
  readonly texts: Texts
  readonly summaries: readonly Summary[]
  /** That of the rules for the whole package; `null` if the check ended before them. */
  readonly conclusion: Summary | null
  /** In the order in which a check finds them. */
  readonly findings: readonly Finding[]
  /** Whether the summaries can be replaced one by one. */
  readonly isSeparable: boolean
}

/** Adds up the summaries. */
export function totalled(state: Omit<Version, 'findings' | 'isSeparable'>): Version {
  const { groundwork, summaries, conclusion } = state
  const findings: Finding[] = []
  let { instances } = groundwork
  let reportedLength = 0
  for (const summary of conclusion === null ? summaries : [...summaries, conclusion]) {
    for (const finding of summary.findings) findings.push(finding)
    instances += summary.instances
    reportedLength += summary.reportedLength
  }
  // The sums are close to what a fresh check counts, but not the same, so they must stay well clear of its limits.
  const isWithinLimits = instances < MAX_INSTANCES && reportedLength < MAX_REPORTED_LENGTH / 2
  const isSeparable =
    conclusion !== null && isWithinLimits && !conclusion.findings.some(isLimit) && !summaries.some(entangles)
  return { ...state, findings, isSeparable }
}

function isLimit({ diagnostic }: Finding): boolean {
  return diagnostic.code === 'LimitExceeded'
}

/**
 * Some errors make a type invalid, so that bodies see it differently before and after: a type that holds itself, and an
 * interface that embeds what its language version forbids.
 */
function entangles({ body, findings }: Summary, stretch: number): boolean {
  const isBetweenBodies = body === null && stretch > 0
  return findings.some((finding) => {
    const { code } = finding.diagnostic
    return isLimit(finding) || code === 'InvalidDeclCycle' || (code === 'UnsupportedFeature' && isBetweenBodies)
  })
}

/** The version in which the file with index `file` has `text`, unless only a fresh check can tell what that is. */
export function versionWithText(version: Version, file: number, text: string): Version | undefined {
  const { groundwork, parsing } = version
  const edit = version.isSeparable ? replaceBodies(version.texts, file, text, parsing) : undefined
  if (edit === undefined) return undefined
  const { texts, edited } = edit

  const summaries = [...version.summaries]
  let { conclusion } = version
  let count = 0
  for (let index = 0; index < summaries.length; index++) {
    const { body } = summaries[index]
    if ((body !== null && edited.has(body)) || !holdsAfter(summaries[index], count)) {
      const syntax = body && (edited.get(body) ?? parseCurrent(texts, body, parsing))
      const summary = body && syntax && recheckBody(groundwork, body, syntax, count)
      if (!summary) return undefined
      if (bearsOnConclusion(summaries[index], summary)) conclusion = null
      summaries[index] = summary
    }
    count += summaries[index].findings.length
  }
  // Instantiation cycles are sought only if there is no other error.
  const isSearchToggled = (count === 0) !== (conclusion?.earlierDiagnostics === 0)
  if (isSearchToggled && summaries.some(({ flows }) => flows.length > 0)) conclusion = null
  conclusion ??= conclude(groundwork, summaries)
  const next = totalled({ groundwork, parsing, texts, summaries, conclusion })
  return next.isSeparable ? next : undefined
}

function parseCurrent(texts: Texts, body: Body, parsing: ParseSettings): LoneBody | undefined {
  const file = texts.fileOf(body)
  return parseLoneBody(file.source.text, file.bracesOf(body), parsing)
}

/** Gets from the file's current text to `text` by replacing bodies, from the top down. */
function replaceBodies(
  start: Texts,
  file: number,
  text: string,
  parsing: ParseSettings,
): { texts: Texts; edited: Map<Body, LoneBody> } | undefined {
  const edited = new Map<Body, LoneBody>()
  let texts = start
  for (let current = texts.files[file]; current.source.text !== text; current = texts.files[file]) {
    const old = current.source.text
    const body = current.bodyAt(commonPrefixLength(old, text))
    if (body === undefined || edited.has(body) || edited.size === MAX_EDITED_BODIES) return undefined
    const replaced = current.bracesOf(body)
    const { lbrace } = replaced
    const rest = old.slice(replaced.rbrace)
    const isLast = text.length - rest.length > lbrace && text.slice(-rest.length) === rest
    const rbrace = isLast ? text.length - rest.length : closingBraceOf(text, lbrace)
    if (rbrace === undefined) return undefined
    const syntax = parseLoneBody(text, { lbrace, rbrace }, parsing)
    const step = isLast ? text : text.slice(0, rbrace) + rest
    const source = syntax && sourceWithBody(current.source, replaced, step, syntax, parsing)
    if (syntax === undefined || source === undefined) return undefined
    edited.set(body, syntax)
    texts = texts.withBody(body, source)
  }
  return { texts, edited }
}

/** Engines compare whole strings far faster than a loop compares their characters. */
function commonPrefixLength(a: string, b: string): number {
  const limit = Math.min(a.length, b.length)
  let length = 0
  for (const step of [1 << 14, 1 << 7, 1])
    while (length + step <= limit && a.slice(length, length + step) === b.slice(length, length + step)) length += step
  return length
}
