/** The parser and the checker. Any text must give a tree and diagnostics, the same ones with and without facts,
 * and whether function bodies are parsed at once or deferred. */
import { deepStrictEqual, ok } from 'node:assert'
import { check, EXPERIMENTS } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import type { Importer } from '@gotc/types'
import { mutateBytes, mutateText } from '../mutations'
import { samplePrograms, tangledProgram } from '../programs'
import type { Target } from '../target'

const VOCABULARY =
  `( ) [ ] { } , ; : . ... := = * & <- ~ | + - / % << >> == ! _ nil iota 0 -1 1e999 1<<62 0.5i 'a' "" \` /* //
  func type var const struct interface map chan range for if else switch case default select go defer goto return break
  fallthrough import any comparable error string len new make append min unsafe.Sizeof __proto__ \0 \ufeff \r \n`.split(
    / +/,
  )

export function checkerTarget(corpora: readonly string[]): Target {
  const samples = samplePrograms(corpora)
  const importer = stdlibImporter()
  return {
    generate(random): Uint8Array {
      const isTangled = random.oneIn(2)
      const text = isTangled ? tangledProgram(random) : random.pick(samples)
      const bytes = Buffer.from(isTangled && !random.oneIn(5) ? text : mutateText(random, text, VOCABULARY))
      return random.oneIn(30) ? mutateBytes(random, bytes) : bytes
    },
    run(input): void {
      checkBothWays(input, importer, [])
      checkBothWays(input, importer, EXPERIMENTS)
    },
  }
}

export function checkBothWays(input: Uint8Array, importer: Importer, experiments: readonly string[]): void {
  const file = parseFile('input.go', input, { experiments, allErrors: true })
  const [withFacts, without] = [true, false].map((facts) => check('p', [file], { importer, experiments, facts }))
  const messages = withFacts.diagnostics.map(({ message }) => message)
  deepStrictEqual(
    without.diagnostics.map(({ message }) => message),
    messages,
    'facts change the diagnostics',
  )
  // The inputs are small, so only a recursion without end can fill the stack.
  ok(!messages.some((message) => message.includes('JavaScript stack')), 'the stack overflowed')
  for (const object of withFacts.package.scope) String(object)
  if (file.errors.length > 0) return

  const deferred = parseFile('input.go', input, { experiments, comments: false, deferFunctionBodies: true })
  const { diagnostics } = check('p', [deferred], { importer, experiments, facts: false })
  deepStrictEqual([deferred.errors, diagnostics], [[], without.diagnostics], 'deferring bodies changes the diagnostics')
}
