import type { File } from '@gotc/syntax'
import type { Place } from '../diagnostics/diagnostic'
import type { CheckOptions } from '../options'

/** Choices for {@link verify}. Flags in the first file's first line override them. */
export type VerifyOptions = Omit<CheckOptions, 'facts' | 'ignoreFunctionBodies'>

/** A difference between the errors that the comments expect and those found. */
export interface VerifyFailure extends Place {
  /** An error that no comment expects, a comment whose error did not come, or a comment or flag that cannot be read. */
  readonly kind: 'unexpected' | 'missing' | 'malformed'
  readonly message: string
}

/** Checks the files of one package against their `ERROR` comments. They must have been parsed with comments. */
export function verify(_files: readonly File[], _options?: VerifyOptions): VerifyFailure[] {
  throw new Error('verify is not written yet')
}
