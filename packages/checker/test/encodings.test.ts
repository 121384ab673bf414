// Files as editors, terminals and merges really save them.
import { readdirSync, readFileSync } from 'node:fs'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

const folder = new URL('../../../testdata/encodings/', import.meta.url)

// Columns count bytes, and a raw string loses its carriage returns.
const multibyteErrors = [
  '8:36: invalid operation: größe + 1 (mismatched types string and untyped int)',
  '8:47: invalid operation: len(名前) + "" (mismatched types int and untyped string)',
  '11:11: cannot use [2]int{} (value of type [2]int) as [3]int value in variable declaration',
]

const expected = {
  'bom.go': multibyteErrors,
  'bytes-and-names.go': [
    '5:23: cannot use [0]int{} (value of type [0]int) as [4]int value in variable declaration',
    '6:13: cannot use raw (untyped string constant "\\xff\\xfeé") as int value in variable declaration',
    '8:9: undefined: hasOwnProperty',
  ],
  'crlf.go': multibyteErrors,
  'curly-quotes.go': [`3:9: curly quotation mark '“' (use neutral '"')`],
  'empty-file.go': ["1:1: expected 'package', found 'EOF'"],
  'latin1.go': ['3:7: illegal UTF-8 encoding'],
  'merge-conflict.go': ["4:1: expected statement, found '<<'"],
  'no-break-space.go': ['3:4: illegal character U+00A0'],
  'no-final-newline.go': ['3:13: cannot use "" (untyped string constant) as int value in variable declaration'],
  'utf16.go': ['1:1: illegal UTF-8 encoding (got UTF-16)'],
  'utf8.go': multibyteErrors,
}

/** The first syntax error or, if there is none, every type error. */
function errorsOf(file) {
  const { diagnostics } = check('p', [file], { importer: stdlibImporter() })
  const [first] = file.errors
  return (first ? [{ ...file.position(first.pos), message: first.message }] : diagnostics)
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .map(({ line, column, message }) => `${line}:${column}: ${message}`)
}

test.each(readdirSync(folder))('%s', (name) => {
  expect(errorsOf(parseFile(name, readFileSync(new URL(name, folder))))).toEqual(expected[name])
})
