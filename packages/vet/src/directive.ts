import type { Analyzer, Pass } from '@gotc/analysis'
import type { File } from '@gotc/syntax'
import { type Line, lineAt, SPACE } from './support/lines'
import { allGoFiles, allOtherFiles, headOf } from './support/source-files'

const PREFIX = '//go:'

/** Spares the parsing of nearly all ignored files. */
const SUSPECT = /\/\/go:debug|[^\P{White_Space} \t\n\r]|\r(?!\n)/u

export const directive: Analyzer<void> = {
  name: 'directive',
  doc: 'Finds //go:debug directives that have no effect where they stand, and odd spaces in directives.',
  usesComments: true,
  usesOtherFiles: true,
  run(pass): void {
    for (const file of allGoFiles(pass, (text) => SUSPECT.test(text))) {
      for (const { list } of file.comments) {
        for (const { pos, text } of list) if (text.startsWith(PREFIX)) check(pass, lineAt(file, pos, text), file)
      }
    }
    for (const file of allOtherFiles(pass)) {
      for (const line of headOf(file)) if (!line.inBlock && line.text.startsWith(PREFIX)) check(pass, line, undefined)
    }
  },
}

function check({ report }: Pass, { text, range }: Line, file: File | undefined): void {
  const space = SPACE.exec(text)
  const name = text.slice(0, space?.index)
  if (space && !' \t'.includes(space[0])) report(range, `invalid space '${escaped(space[0])}' in ${name} directive`)
  if (name !== '//go:debug') return
  if (!file) report(range, `${name} directive only valid in Go source files`)
  else if (file.name.name !== 'main' && !file.fileName.endsWith('_test.go'))
    report(range, `${name} directive only valid in package main or test`)
  else if (range.pos > file.package) report(range, `${name} directive only valid before package declaration`)
}

const ESCAPES: Readonly<Record<string, string>> = { '\v': '\\v', '\f': '\\f', '\r': '\\r' }

function escaped(space: string): string {
  return ESCAPES[space] ?? `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`
}
