// The rules of `--build`. It has no libraries of its own, and takes those that `loadBuildRules` lends it.
export * from '../build/rules'
