// For gotc's own packages. This is not API, and may change in any release.

export { nearestName } from './diagnostics/suggestions'
export { triedFixes } from './explain/explain'
export type { TriedChange } from './explain/setting'
export { refusalsOf } from './facts/info'
export { LazyPackage } from './recheck/lazy-package'
export { Outline } from './recheck/outline'
