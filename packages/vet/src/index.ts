import type { Analyzer } from '@gotc/analysis'
import { assign } from './assign'
import { bools } from './bools'
import { copylocks } from './copylocks/copylocks'
import { errorsas } from './errorsas'
import { httpresponse } from './httpresponse'
import { lostcancel } from './lostcancel'
import { nilfunc } from './nilfunc'
import { printf } from './printf/printf'
import { shift } from './shift'
import { structtag } from './structtag/structtag'
import { unmarshal } from './unmarshal'
import { unreachable } from './unreachable'
import { unusedresult } from './unusedresult'

export { type MayReturn, noreturn } from './noreturn'
export {
  assign,
  bools,
  copylocks,
  errorsas,
  httpresponse,
  lostcancel,
  nilfunc,
  printf,
  shift,
  structtag,
  unmarshal,
  unreachable,
  unusedresult,
}

/** The analyzers that `gotc vet` runs, sorted by name. */
export const analyzers: readonly Analyzer[] = [
  assign,
  bools,
  copylocks,
  errorsas,
  httpresponse,
  lostcancel,
  nilfunc,
  printf,
  shift,
  structtag,
  unmarshal,
  unreachable,
  unusedresult,
]
