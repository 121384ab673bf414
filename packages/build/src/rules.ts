import type { BuildRules } from '@gotc/loader'
import { conclude } from './conclude'
import { examine } from './examine'

/** The rules as the setting `buildRules` of a project, which caches their results and follows edits. */
export const buildRules: BuildRules = { examine, conclude }
