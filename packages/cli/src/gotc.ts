#!/usr/bin/env node
// The launcher of the command and of its worker threads.
import { existsSync, readFileSync } from 'node:fs'
import { type Bundle, CORE_SPECIFIER, codeCachePath, compileBundle } from './bundle'

let core: unknown

function load(bundle: Bundle): unknown {
  const codeCache = codeCachePath(__dirname, bundle)
  const script = compileBundle(__dirname, bundle, existsSync(codeCache) ? readFileSync(codeCache) : undefined)
  const loaded = { exports: {} }
  script.runInThisContext()(requireForBundle, loaded, __filename)
  return loaded.exports
}

function requireForBundle(specifier: string): unknown {
  if (specifier !== CORE_SPECIFIER) return require(specifier)
  core ??= load('core')
  return core
}

load('shell')
