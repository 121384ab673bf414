// For gotc's own packages. This is not API, and may change in any release.

export { completeRun } from './once/check-once'
export { type Recollection, recallRun } from './once/recall'
export { patternsOf } from './options'
export { verdictOf } from './reports/finding'
export { reportOf } from './reports/report'
export { declarationIn } from './snapshot/declaration'
