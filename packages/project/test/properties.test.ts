import { analyze } from '@gotc/analysis'
import { checkGraph, load, loadGraph } from '@gotc/loader'
import { checkOnce, openProject } from '@gotc/project'
import { stdlibImporter } from '@gotc/stdlib'
import { analyzers } from '@gotc/vet'
import { expect, test } from 'vitest'
import { Random } from '../../../tools/fuzz/random'
import { RandomTree } from './random-edits'
import { changingDisk, pretendRunner } from './support'

const STEPS = 250
const FIRST_SEED = Number(process.env.SEED ?? 1)
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, index) => FIRST_SEED + index)

const SETTINGS = [
  { tests: true },
  { tests: true },
  { tests: false },
  { tags: ['extra'] },
  { tags: undefined },
  { goos: 'windows' },
  { goos: 'linux' },
  { patterns: ['./a', './b'] },
  { patterns: undefined },
  { patterns: ['./...'] },
]

const libraries = { linux: stdlibImporter({ goos: 'linux' }), windows: stdlibImporter({ goos: 'windows' }) }

/** Every field but the mark of absent imports, each once and in one order. */
const canonical = (findings) => [...new Set(findings.map(({ absent, ...rest }) => JSON.stringify(rest)))].sort()
const messages = (failures) => failures.map(({ message }) => message).sort()
const outline = ({ package: pkg, info, files, diagnostics }) => ({
  objects: [...pkg.scope].map(String),
  uses: [...info.uses].map(([{ pos }, object]) => `${pos} ${object} ${JSON.stringify(object.position)}`),
  texts: files.map(({ text }) => text),
  diagnostics,
})

/** Each kind of question, and what a fresh load of the same files answers. */
function questionsFor(given, random) {
  const options = { ...given, stdlib: libraries[given.goos ?? 'linux'] }
  const patterns = options.patterns ?? ['./...']
  const fresh = load(patterns, options)
  const subject = random.pick(fresh.packages)
  const file = subject && random.pick(subject.node.files)
  const inFile = (findings) => findings.filter(({ source }) => source.name === file)
  const found = () => {
    const checked = [...checkGraph(loadGraph(patterns, options), { ...options, depth: 'bodies', facts: true })]
    const units = checked.map((unit) => ({ ...unit, factsOnly: !unit.node.root }))
    return [...fresh.diagnostics, ...analyze(units, analyzers).diagnostics]
  }
  const summary = ({ findings, failures, missing, leftOut }) => [
    canonical(findings),
    messages(failures),
    missing,
    leftOut,
  ]
  const whole = summary({ ...fresh, findings: fresh.diagnostics })
  const questions = {
    diagnostics: () => [async (snapshot, how) => summary(await snapshot.diagnostics(how)), whole],
    findings: () => [async (snapshot, how) => canonical((await snapshot.findings(how)).findings), canonical(found())],
  }
  if (!file) return questions
  const diagnosticsOf = () => {
    const files = [...new Set(fresh.packages.flatMap(({ node }) => node.files))]
    const ask = async (snapshot, how) => {
      const findings = []
      for (const each of files) findings.push(...(await snapshot.diagnosticsOf(each, how)).findings)
      return canonical(findings)
    }
    return [ask, canonical(fresh.diagnostics.filter(({ source }) => files.includes(source.name)))]
  }
  return {
    ...questions,
    diagnosticsOf,
    diagnosticsOfAgain: diagnosticsOf,
    findingsOf: () => [
      async (snapshot, how) => canonical((await snapshot.findingsOf(file, how)).findings),
      canonical(inFile(found())),
    ],
    checked: () => [async (snapshot, how) => outline(await snapshot.checked(subject.node.id, how)), outline(subject)],
  }
}

/** Gives whether the question was cut short. */
async function cancel(ask, snapshot, random) {
  const controller = new AbortController()
  let packagesLeft = random.below(4)
  const onProgress = () => packagesLeft-- === 0 && controller.abort('enough')
  const answer = ask(snapshot, { signal: controller.signal, onProgress })
  if (random.oneIn(3)) controller.abort('enough')
  return answer.then(
    () => false,
    (reason) => expect(reason).toBe('enough') ?? true,
  )
}

test.each(SEEDS)(
  'through random changes and cancellations, answers are those of a fresh load (seed %i)',
  async (seed) => {
    const random = new Random(seed, 0)
    const tree = new RandomTree(random)
    const disk = changingDisk(tree.initialFiles())
    const { fileSystem } = disk
    const store = seed % 2 === 0 ? new Map() : undefined
    const runner = seed % 4 < 2 ? undefined : pretendRunner({ fileSystem, store, analyzers })
    const overlay = new Map()
    let settings = { tests: true }
    const project = openProject({ fileSystem, dir: '/m', analyzers, store, runner, ...settings })
    const postponed = []
    const seen = { kinds: new Set(), cancelled: 0, withTypeErrors: 0 }

    for (let step = 0; step < STEPS; step++) {
      const { kind, files } = tree.change()
      seen.kinds.add(kind)
      const names = Object.keys(files)
      const isUnsaved = random.oneIn(2) && !Object.values(files).includes(null)
      for (const name of names) isUnsaved ? overlay.set(name, files[name]) : overlay.delete(name)
      if (!isUnsaved) disk.write(files)
      const change = {
        overlay: Object.fromEntries(names.map((name) => [name, overlay.get(name) ?? null])),
        reread: isUnsaved ? [] : random.pick(['all', names, names.map((name) => name.split('/')[0])]),
        settings: random.oneIn(10) ? random.pick(SETTINGS) : undefined,
      }
      settings = { ...settings, ...change.settings }
      const snapshot = project.apply(change)
      if (random.oneIn(6)) continue

      const options = { fileSystem, dir: '/m', overlay: overlay.size > 0 ? overlay : undefined, ...settings }
      const questions = questionsFor(options, random)
      const choose = (name = random.pick(Object.keys(questions))) => [
        `step ${step}, ${kind}: ${name}`,
        ...questions[name](),
      ]
      const answer = async (of, [label, ask, expected]) => expect(await ask(of, {}), label).toEqual(expected)
      const [first, second] = [choose(), choose()]
      if (!random.oneIn(4) && (await cancel(first[1], snapshot, random))) seen.cancelled++
      await Promise.all([answer(snapshot, first), answer(snapshot, second)])

      // An old snapshot still answers as it would have.
      if (random.oneIn(5)) postponed.push([snapshot, choose()])
      if (postponed.length > 2) await answer(...postponed.shift())
      const [label, ask, expected] = choose('diagnostics')
      if (expected[0].some((finding) => finding.includes('IncompatibleAssign'))) seen.withTypeErrors++
      if (random.oneIn(4)) {
        const { report } = await checkOnce({ ...options, store, runner })
        expect(await ask({ diagnostics: () => report }), `${label}, once`).toEqual(expected)
      }
    }
    expect(seen.kinds.size).toBe(17)
    expect(seen.cancelled).toBeGreaterThan(20)
    expect(seen.withTypeErrors).toBeGreaterThan(10)
    expect(runner?.alive ?? 0).toBe(0)
  },
)
