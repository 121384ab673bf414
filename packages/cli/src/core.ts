// The entry of the second bundle: all that needs the parser, the checker or the embedded library. The shell reaches it
// only by `import('./core')`, so help, and a run that the cache answers whole, never load it.
export { EXPERIMENTS } from '@gotc/checker'
export { loadGraph } from '@gotc/loader'
export { importOrganizer } from './commands/fmt/imports'
export { runGraph } from './engine/run'
export { tuneCompiler } from './engine/tuning'
export { serve } from './engine/worker'
export { printExplanation } from './explain/print-explanation'
export { printInfo } from './facts/print-info'
export { sourcesOf } from './output/sources'
export { verifyPaths } from './verify/verify-paths'
export { fixFiles } from './vet/fix-files'
