// The rules are a bundle of their own, which only `--build` loads. They are handed types that the calling bundle made,
// so they must use its copy of the libraries, as a user's analyzer must.
import * as constant from '@gotc/constant'
import type { BuildRules } from '@gotc/loader'
import * as loaderInternal from '@gotc/loader/internal'
import * as stdlib from '@gotc/stdlib'
import * as syntax from '@gotc/syntax'
import * as syntaxInternal from '@gotc/syntax/internal'
import * as types from '@gotc/types'
import * as typesInternal from '@gotc/types/internal'
import { LENT_LIBRARIES } from './lending'

export async function loadBuildRules(): Promise<BuildRules> {
  Reflect.set(globalThis, Symbol.for(LENT_LIBRARIES), {
    '@gotc/constant': constant,
    '@gotc/loader/internal': loaderInternal,
    '@gotc/stdlib': stdlib,
    '@gotc/syntax': syntax,
    '@gotc/syntax/internal': syntaxInternal,
    '@gotc/types': types,
    '@gotc/types/internal': typesInternal,
  })
  return (await import('./rules')).buildRules
}
