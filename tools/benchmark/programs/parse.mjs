// usage: node parse.mjs PARSER LIST
// Reads and parses each file in LIST, a JSON array of paths.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/**
 * Each gives a function that parses a text, and tells whether the tree reaches its end.
 * @type {Record<string, () => Promise<(text: string) => boolean>>}
 */
const parsers = {
  async gotc() {
    const { parseFile } = await import('@gotc/syntax')
    return (text) => parseFile('a.go', text).errors.length === 0
  },
  async 'tree-sitter'() {
    const { Language, Parser } = await import('web-tree-sitter')
    await Parser.init()
    const grammar = await Language.load(createRequire(import.meta.url).resolve('tree-sitter-go/tree-sitter-go.wasm'))
    const parser = new Parser().setLanguage(grammar)
    return (text) => {
      const tree = parser.parse(text)
      const end = tree?.rootNode.endIndex
      tree?.delete()
      return end === text.length
    }
  },
  async lezer() {
    const { parser } = await import('@lezer/go')
    return (text) => parser.parse(text).length === text.length
  },
}

const [name, list] = process.argv.slice(2)
const parse = await parsers[name]()
for (const path of JSON.parse(readFileSync(list, 'utf8'))) {
  if (!parse(readFileSync(path, 'utf8'))) throw new Error(`${name} did not parse all of ${path}`)
}
