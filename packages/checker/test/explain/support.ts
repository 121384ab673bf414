import { check, explain, explanationText } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'

const importer = stdlibImporter()

/** Checks a package of one file, whose first line is the package clause. `pos` is where a `‸` stood. */
export function checkMarked(source, options = {}) {
  const marked = `package p\n${source}`
  const file = parseFile('a.go', marked.replace('‸', ''))
  return { file, pos: marked.indexOf('‸'), checked: check('p', [file], { importer, ...options }) }
}

export function explained(source, options) {
  const { checked, file, pos } = checkMarked(source, options)
  return explain(checked, file, pos)
}

export const told = (source, options) => explanationText(explained(source, options)).trimEnd()
