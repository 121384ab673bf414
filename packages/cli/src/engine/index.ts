// All that a run needs beyond the cache. A run that the cache answers whole never loads it.
export { loadGraph } from '@gotc/loader'
export { runGraph } from './run'
