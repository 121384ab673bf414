// A module of its own, so that only `--all-modules` loads the bundle that has the loader.
export { moduleHosts } from '@gotc/loader'
