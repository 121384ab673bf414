// The file watcher, which patches Node's `fs` as it loads.
export * from '../reporting/disk-watcher'
