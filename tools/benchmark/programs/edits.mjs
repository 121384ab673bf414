// Opens the module in a folder, and edits one function body again and again, asking for the file's diagnostics each time.
// It takes the largest file of the largest package, and the function in the middle of that. Prints the median seconds
// for an edit, and the heap after 100 and after 1,000.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { nodeHost } from '@gotc/loader/node'
import { openProject } from '@gotc/project'
import { parseFile } from '@gotc/syntax'

const [EARLY, EDITS] = [100, 1000]

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

function heap() {
  // Buffers are freed in the background, and counted until the next collection.
  collect()
  collect()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

const project = openProject({ ...nodeHost({ dir: process.argv[2] }), tests: true })
const { findings, failures } = await project.snapshot.diagnostics()
if (findings.length + failures.length > 0) throw new Error((findings[0] ?? failures[0]).message)

const [{ files }] = project.snapshot.graph.packages
  .filter(({ root, forTest }) => root && !forTest)
  .map(({ files }) => files.map((path) => ({ path, text: project.snapshot.text(path) ?? '' })))
  .map((files) => ({ files, size: files.reduce((total, { text }) => total + text.length, 0) }))
  .sort((a, b) => b.size - a.size)
const [{ path, text }] = files.sort((a, b) => b.text.length - a.text.length)
const bodies = parseFile(path, text).decls.flatMap((decl) => (decl.kind === 'FuncDecl' && decl.body) || [])
const at = bodies[bodies.length >> 1].lbrace + 1

const seconds = []
let early = 0
for (let edit = 1; edit <= EDITS; edit++) {
  // Each text is new and has one error, and lines below the edit move.
  const edited = `${text.slice(0, at)}${'\n'.repeat(1 + (edit % 3))}unused${edit} := 0;${text.slice(at)}`
  const started = performance.now()
  const verdict = await project.apply({ overlay: { [path]: edited } }).diagnosticsOf(path)
  seconds.push((performance.now() - started) / 1000)
  const messages = verdict.findings.map(({ message }) => message).join('\n')
  if (messages !== `declared and not used: unused${edit}`) throw new Error(`edit ${edit} gave: ${messages}`)
  if (edit === EARLY) early = heap()
}
console.log([seconds.sort((a, b) => a - b)[EDITS >> 1], early, heap()].join(' '))
