#!/usr/bin/env node
// The launcher of the command and of its worker threads.
import { existsSync, readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'
import { BUNDLES, type Bundle, codeCachePath, compileBundle, specifierOf } from './bundles/bundle'

const exportsOf = new Map<Bundle, unknown>()

function load(bundle: Bundle): unknown {
  const codeCache = codeCachePath(__dirname, bundle, isMainThread ? 'main' : 'worker')
  const script = compileBundle(__dirname, bundle, existsSync(codeCache) ? readFileSync(codeCache) : undefined)
  const loaded = { exports: {} }
  script.runInThisContext()(requireForBundle, loaded, __filename)
  return loaded.exports
}

function requireForBundle(specifier: string): unknown {
  const bundle = BUNDLES.find((bundle) => specifierOf(bundle) === specifier)
  if (bundle === undefined) return require(specifier)
  if (!exportsOf.has(bundle)) exportsOf.set(bundle, load(bundle))
  return exportsOf.get(bundle)
}

load('shell')
