// Times gotc beside the reference, in turns, so that a noisy machine slows both.
import type { Comparison } from './comparison'
import { checkWithGotc } from './diagnostics'
import { jsonLines } from './programs'

type Contestant = 'native' | 'cold' | 'warm'

export function compareSpeed({ reference, gotc, cwd, scratch }: Comparison, patterns: string[], runs: number): number {
  const expected = jsonLines(reference(['check', ...patterns], { cwd }).stdout).length
  const timeGotc = (cache: string): number => {
    const answer = checkWithGotc(gotc, patterns, { cwd, env: { GOTC_CACHE: cache } })
    if ('found' in answer && answer.found.length === expected) return answer.seconds
    const reason = 'failure' in answer ? answer.failure : `${answer.found.length} diagnostics`
    throw new Error(`gotc disagrees with go, so its time means nothing: ${reason}`)
  }
  timeGotc(scratch)
  const rounds = Array.from({ length: runs }, () => ({
    native: reference(['check', ...patterns], { cwd }).seconds,
    cold: timeGotc('off'),
    warm: timeGotc(scratch),
  }))
  const seconds = (who: Contestant): string => `${median(rounds.map((round) => round[who])).toFixed(2)} s`
  const ratio = (who: Contestant): string => `${median(rounds.map((round) => round[who] / round.native)).toFixed(2)}x`
  console.log(
    `speed ${patterns.join(' ')}: go/types ${seconds('native')}; ` +
      `gotc cold ${seconds('cold')} (${ratio('cold')}), warm ${seconds('warm')} (${ratio('warm')})`,
  )
  return 1
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}
