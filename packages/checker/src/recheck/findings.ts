/** Diagnostics that know what they point at, so that they can follow it when the text moves. */
import { writePlace } from '../diagnostics/report'
import type { Diagnostic, Place } from '../facts/diagnostic'
import type { PlaceForm, Target } from '../state/observer'
import type { Texts } from './texts'

/** A place that is named within a message, as in `declared at a.go:3:8`. */
export interface Citation {
  readonly target: Target
  readonly form: PlaceForm
  readonly text: string
}

export interface Finding {
  /** Its places are those of the text that it was found in. */
  readonly diagnostic: Diagnostic
  readonly target: Target
  readonly noteTargets: readonly Target[]
  readonly citations: readonly Citation[]
}

/** The diagnostic as a check of `texts` would give it. */
export function diagnosticIn(texts: Texts, finding: Finding): Diagnostic {
  const { diagnostic, target, noteTargets, citations } = finding
  const placeOf = (other: Target): Place | undefined => {
    const place = texts.extentOf(other)
    return place && { file: place.file, line: place.line, column: place.column }
  }
  let { message } = diagnostic
  for (const { target: cited, form, text } of citations) {
    // Code that the message quotes comes before the place, and might look like it.
    const start = message.lastIndexOf(text)
    const place = placeOf(cited)
    if (start >= 0 && place !== undefined)
      message = message.slice(0, start) + writePlace(place, form) + message.slice(start + text.length)
  }
  const notes = diagnostic.notes.map((note, index) => ({ ...note, ...placeOf(noteTargets[index]) }))
  return { ...diagnostic, ...texts.extentOf(target), message, notes }
}
