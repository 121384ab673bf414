// Compares the built package with go/parser: errors, trees, comments, positions and printed expressions.
//
//   node tools/compare.mjs PATH...                   every Go file under the paths
//   node tools/compare.mjs --mutants N --seed S PATH...   N damaged excerpts of those files
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { expressionString, forEachChild, parseFile, tokenText } from '../dist/index.js'
import { mutants } from './mutants.mjs'

const MODES = {
  plain: { comments: false },
  comments: {},
  allErrors: { allErrors: true },
  importsOnly: { importsOnly: true },
}
const PLACED = new Set(['FuncDecl', 'GenDecl', 'ReturnStmt'])
const PRINTED = new Set(['CallExpr', 'CompositeLit', 'FuncLit', 'StructType', 'InterfaceType', 'KeyValueExpr'])
const BATCH_BYTES = 3_000_000
const SHOWN = 12

function goFiles(path) {
  if (!statSync(path).isDirectory()) return /\.go(\.\w+)?$/.test(path) ? [path] : []
  return readdirSync(path).flatMap((name) => goFiles(join(path, name)))
}

function* wholeFiles(paths) {
  for (const name of paths) yield { name, mode: 'comments', bytes: readFileSync(name) }
}

/** A table from UTF-16 offsets to byte offsets. A lone surrogate stands for one byte. */
function byteOffsets(text) {
  const table = new Int32Array(text.length + 1)
  let offset = 0
  for (const character of text) {
    table[offset + character.length] = table[offset] + (character.isWellFormed() ? Buffer.byteLength(character) : 1)
    offset += character.length
  }
  return (pos) => (pos < 0 ? pos : (table[pos] ?? table[text.length] + pos - text.length))
}

function describe(file) {
  const toBytes = byteOffsets(file.text)
  const place = (pos) => Object.values(file.position(pos)).join(':')
  const [tree, places, printed] = [[], [], []]
  const pending = [file]
  while (pending.length > 0) {
    const node = pending.pop()
    tree.push(node ? describeNode(node, toBytes) : ')')
    if (!node) continue
    if (PLACED.has(node.kind)) places.push(place(node.pos))
    if (PRINTED.has(node.kind)) printed.push(expressionString(node).toWellFormed())
    const children = []
    forEachChild(node, (child) => children.push(child))
    pending.push(null)
    while (children.length > 0) pending.push(children.pop())
  }
  return {
    errors: file.errors.map((error) => `${place(error.pos)} ${error.message}`.toWellFormed()),
    tree,
    places: places.map((each) => each.toWellFormed()),
    printed,
    groups: file.comments.flatMap((group) => [toBytes(group.pos), group.list.length]),
    goVersion: [file.goVersion],
  }
}

/** A documented difference: Go ends a comment one byte early for each carriage return inside it. */
function goCommentEnd({ pos, end, text }, toBytes) {
  return toBytes(end) - (end - pos - text.length)
}

function describeNode(node, toBytes) {
  let line = node.kind
  for (const key of node.kind === 'File' ? ['pos', 'end'] : Object.keys(node).slice(1)) {
    const value = node[key]
    if (key === 'end' && node.kind.startsWith('Comment')) line += ` ${goCommentEnd(node.list?.at(-1) ?? node, toBytes)}`
    else if (key === 'tok' || key === 'op') line += ` ${tokenText(value)}`
    else if (typeof value === 'number') line += ` ${toBytes(value)}`
    else if (typeof value !== 'object') line += ` ${String(value).replaceAll('\n', '\\n').toWellFormed()}`
  }
  return line
}

/** Applies a documented difference to Go's tree: the spans of a broken file nest, and split no character. */
function nestSpans(lines, bytes) {
  const size = bytes.length
  const whole = (end) => ((bytes[end] & 0xc0) === 0x80 ? whole(end + 1) : end)
  const open = []
  lines.forEach((line, index) => {
    if (line !== ')') {
      const [kind, pos, end, ...rest] = line.split(' ')
      const start = Math.min(Number(pos), size)
      open.push({ index, kind, pos: start, end: Math.max(start, Math.min(whole(Number(end)), size)), rest })
      return
    }
    const node = open.pop()
    lines[node.index] = [node.kind, node.pos, node.end, ...node.rest].join(' ')
    const parent = open.at(-1)
    if (!parent || node.kind === 'CommentGroup') return
    parent.pos = Math.min(parent.pos, node.pos)
    parent.end = Math.max(parent.end, node.end)
  })
}

function findDifference({ mode, bytes }, answer) {
  const theirs = { ...answer, tree: answer.tree.split('\n').slice(0, -1), goVersion: [answer.goVersion] }
  if (theirs.errors.length > 0) nestSpans(theirs.tree, bytes)
  const ours = describe(parseFile('/dir/a.go', bytes, MODES[mode]))
  for (const [aspect, list] of Object.entries(ours)) {
    for (let index = 0; index < Math.max(list.length, theirs[aspect].length); index++) {
      if (list[index] === theirs[aspect][index]) continue
      const name = aspect === 'errors' && index === 0 ? 'first error' : aspect
      return { aspect: name, go: theirs[aspect][index], gotc: list[index] }
    }
  }
  return undefined
}

function compareBatch(batch, totals) {
  const input = batch.map(({ mode, bytes }) => `${mode} ${bytes.toString('base64')}\n`).join('')
  const program = fileURLToPath(new URL('dump.go', import.meta.url))
  const answers = execFileSync('go', ['run', program], { input, maxBuffer: 2 ** 29, encoding: 'utf8' }).split('\n')
  batch.forEach((each, index) => {
    const answer = JSON.parse(answers[index])
    const difference = findDifference(each, answer)
    totals.compared++
    if (answer.errors.length > 0) totals.broken++
    if (!difference) return
    totals.different++
    totals[difference.aspect] = (totals[difference.aspect] ?? 0) + 1
    if (totals[difference.aspect] <= SHOWN) console.log(each.name, each.mode, JSON.stringify(difference))
  })
}

const { values, positionals } = parseArgs({
  options: { mutants: { type: 'string' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
})
const paths = positionals.flatMap(goFiles)
const cases = values.mutants
  ? mutants(paths, Number(values.mutants), Number(values.seed), Object.keys(MODES))
  : wholeFiles(paths)
const totals = { compared: 0, broken: 0, different: 0 }
let batch = []
let size = 0
for (const each of cases) {
  batch.push(each)
  size += each.bytes.length
  if (size < BATCH_BYTES) continue
  compareBatch(batch, totals)
  batch = []
  size = 0
}
compareBatch(batch, totals)
console.log(totals)
process.exitCode = totals.different > 0 || totals.compared === 0 ? 1 : 0
