import { check } from '@gotc/checker'
import { Inspector } from '@gotc/inspector'
import { Rewriter } from '@gotc/rewrite'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { expect } from 'vitest'

export const importer = stdlibImporter()

export function checked(text, path = 'example.com/a', imported = {}) {
  const file = parseFile('a.go', text)
  const result = check(path, [file], { importer: { import: (path) => imported[path] ?? importer.import(path) } })
  expect([...file.errors, ...result.diagnostics].map(({ message }) => message)).toEqual([])
  return { file, ...result }
}

/** `change` gets a rewriter and `at`, which finds the outermost node whose source starts with a text and has a kind. */
export function rewritten(text, change, options) {
  const file = parseFile('a.go', text)
  const nodes = [...new Inspector([file]).preorder()]
  const at = (source, kind) =>
    nodes.find((node) =>
      kind ? node.kind === kind && text.startsWith(source, node.pos) : text.slice(node.pos, node.end) === source,
    )
  const rewriter = new Rewriter(file, options)
  change(rewriter, at)
  return rewriter.text()
}

export function codeOf(action) {
  try {
    action()
  } catch (error) {
    return error.code ?? error
  }
}
