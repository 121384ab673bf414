// Random edits to function bodies, and the comparison of each result with a fresh check.
import { check, checkIncrementally } from '@gotc/checker'
import { parseFile } from '@gotc/syntax'
import { expect } from 'vitest'
import { mutateText } from '../../../../tools/fuzz/mutations'

const STATEMENTS = [
  '',
  '\n\n',
  '// é, 世界, 😀',
  '_ = 0',
  'unused := 1',
  'var _ int = "text"',
  '_ = missing',
  'return',
  'goto end; skipped := 1; _ = skipped; end:',
  'again: for { continue again }',
  'idle:',
  'switch { default: ; default: }',
  'switch 1 { case 1, 1: }',
  'twice := 1; var twice int',
  'const ( a = 1, 2; b )',
  'type local struct{ local }',
  'func() { _ = NAME }()',
  '_ = NAME',
  '_ = NAME',
  'NAME()',
  'NAME(NAME)',
  'var NAME int',
  'var _ NAME',
  '_ = NAME[NAME]',
  '_ = NAME[[]NAME]',
  'type inner int; _ = NAME[inner]',
  '_ = NAME.NAME',
  '_ = NAMEx',
  'NAME.',
  'NAME(1 2)',
  'NAME(1 2)\n'.repeat(6),
  'if NAME {',
  '}',
  '}\nfunc added() {',
  '_ = "open',
  '/* open',
  '_ = `open',
  '_ = 1 # 2',
  '\0',
  '\n<<<<<<< ours',
  '\n//line other.go:7',
  '/*line third.go:100:5*/',
  '\n//line bad.go:0',
  '_ = missing\n'.repeat(60),
]

function editBody(random, body, names) {
  const lines = body.split('\n')
  const line = random.below(lines.length)
  const choice = random.below(10)
  if (choice === 0) return ''
  if (choice === 1) return lines.toSpliced(line, 1).join('\n')
  if (choice < 4) return mutateText(random, body, names)
  const statement = random.pick(STATEMENTS).replaceAll('NAME', () => random.pick(names))
  return lines.toSpliced(line, 0, statement).join('\n')
}

/** Mostly it edits one body of the file, and sometimes more. */
function editFile(random, { text, decls }) {
  const functions = decls.filter(({ kind, body }) => kind === 'FuncDecl' && body !== null && body.rbrace > 0)
  if (functions.length === 0) return text
  const chosen = new Set(Array.from({ length: random.oneIn(6) ? 3 : 1 }, () => random.pick(functions)))
  let edited = text
  for (const { pos, body } of [...chosen].sort((a, b) => b.pos - a.pos)) {
    const nearby = random.oneIn(2) ? text.slice(pos + 'func'.length, body.end) : text
    const names = nearby.replace(/\/\/.*|\/\*.*?\*\//g, '').match(/[A-Za-z_]\w*/g) ?? ['x']
    const inside = editBody(random, text.slice(body.lbrace + 1, body.rbrace), names)
    edited = edited.slice(0, body.lbrace + 1) + inside + edited.slice(body.rbrace)
  }
  return edited
}

/** Asserts that `checked` is what a fresh check of `files` gives. */
export function expectFresh(checked, files, options) {
  const fresh = check(checked.package.path, files, { ...options, facts: false })
  const plain = ({ fileName, text, errors, position }) => ({ fileName, text, errors, end: position(text.length - 1) })
  expect(checked.sources.map(plain)).toEqual(files.map(plain))
  expect(checked.diagnostics).toEqual(fresh.diagnostics)
  expect(checked.package.scope.names).toEqual(fresh.package.scope.names)
}

/** Makes `count` edits, each to one of the versions so far, and tells how many of them were followed. */
export function followRandomEdits(random, path, sources, options, count) {
  const parse = (name, text) => parseFile(name, text, options)
  const start = (files) => ({ files, checked: checkIncrementally(path, files, options) })
  const versions = [start(sources.map(([name, text]) => parse(name, text)))]
  let followed = 0
  for (let step = 0; step < count; step++) {
    const { files, checked } = random.oneIn(3) ? random.pick(versions) : versions.at(-1)
    const index = random.below(files.length)
    const { fileName } = files[index]
    const text = editFile(random, files[index])
    if (text === files[index].text) continue
    const edited = files.with(index, parse(fileName, text))
    const next = checked.withText(fileName, text)
    if (next !== undefined) {
      followed++
      expect(next.package).toBe(checked.package)
      expectFresh(next, edited, options)
    }
    // A first check of a text that has been edited brings errors of every kind into the first version.
    if (random.oneIn(10)) versions.unshift(start(edited))
    else if (next !== undefined) versions.push({ files: edited, checked: next })
  }
  for (const { checked, files } of [versions[0], random.pick(versions)]) expectFresh(checked, files, options)
  return followed
}
