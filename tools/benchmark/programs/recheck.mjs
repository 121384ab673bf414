// usage: node recheck.mjs FILE
// Parses and checks a file over and over, as an editor would, and prints the median time in seconds.
import { readFileSync } from 'node:fs'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'

const WARM_UP = 100
const ROUNDS = 101

const text = readFileSync(process.argv[2], 'utf8')
const importer = stdlibImporter()
const times = Array.from({ length: WARM_UP + ROUNDS }, () => {
  const started = performance.now()
  const file = parseFile('a.go', text)
  const [error] = [...file.errors, ...check('example.com/a', [file], { importer }).diagnostics]
  if (error) throw new Error(error.message)
  return (performance.now() - started) / 1000
})
console.log(times.slice(WARM_UP).sort((a, b) => a - b)[ROUNDS >> 1])
