import type { File } from '@gotc/syntax'
import type { CheckOptions, CheckResult } from './options'

export function check(_path: string, _files: readonly File[], _options: CheckOptions = {}): CheckResult {
  throw new Error('check is not written yet')
}
