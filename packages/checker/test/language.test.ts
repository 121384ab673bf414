// Runs testdata: TOPIC/RULE.go is a package of one file, and TOPIC/RULE/ is a package of several.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { flaggedExperiments, verify } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'

const testdata = fileURLToPath(new URL('../../../testdata', import.meta.url))
const importer = stdlibImporter()

const isFolder = (path) => statSync(join(testdata, path)).isDirectory()
const isGo = (path) => path.endsWith('.go')
const entries = (path) => readdirSync(join(testdata, path)).map((name) => join(path, name))

// A comment would change the bytes that the files in encodings/ are about, so encodings.test.ts has their errors.
// format/ is the formatter's, and has no packages.
const topics = entries('.').filter((path) => isFolder(path) && path !== 'encodings' && path !== 'format')

describe.each(topics)('%s', (topic) => {
  test.each(entries(topic).filter((path) => isGo(path) || isFolder(path)))('%s', (rule) => {
    const paths = isFolder(rule) ? entries(rule).filter(isGo).sort() : [rule]
    expect(paths).not.toEqual([])
    const parse = (path, options) => parseFile(path, readFileSync(join(testdata, path)), options)
    const experiments = flaggedExperiments(parse(paths[0], { importsOnly: true }))
    const files = paths.map((path) => parse(path, { allErrors: true, experiments }))
    const failures = verify(files, { importer })
    expect(failures.map((at) => `${at.file}:${at.line}:${at.column}: ${at.kind}: ${at.message}`)).toEqual([])
  })
})
