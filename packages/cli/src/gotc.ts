#!/usr/bin/env node
// The launcher of the command and of its worker threads.
import { existsSync, readFileSync } from 'node:fs'
import { codeCachePath, compileBundle } from './bundle'

const codeCache = codeCachePath(__dirname)
const script = compileBundle(__dirname, existsSync(codeCache) ? readFileSync(codeCache) : undefined)
script.runInThisContext()(require, __filename)
