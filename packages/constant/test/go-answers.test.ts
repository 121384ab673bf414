import { readFileSync } from 'node:fs'
import * as constant from '@gotc/constant'
import { expect, test } from 'vitest'

const readers = {
  INT: constant.intFromLiteral,
  FLOAT: constant.floatFromLiteral,
  IMAG: constant.imaginaryFromLiteral,
  CHAR: constant.runeFromLiteral,
  STRING: constant.stringFromLiteral,
}

function evaluate([head, first, second]) {
  if (head in readers) return readers[head](first)
  const left = evaluate(first)
  if (head === 'toFloat') return constant.toFloat(left)
  if (second === undefined) return constant.unaryOp(head, left)
  const right = evaluate(second)
  if (head === '<<' || head === '>>') return constant.shift(left, head, constant.safeInteger(right))
  return constant.binaryOp(left, head, right)
}

function answers(value, other) {
  const result = [value.kind, String(value), constant.exactString(value), constant.compare(value, '==', other)]
  if (value.kind !== 'complex' && other.kind !== 'complex') result.push(constant.compare(value, '<', other))
  if (value.kind === 'int' || value.kind === 'float') {
    const converted = [constant.toInt(value), constant.roundToFloat32(value), constant.roundToFloat64(value)]
    result.push(...converted.map((each) => (each ? constant.exactString(each) : 'null')))
  }
  return result
}

// GO_ANSWERS names a larger output of tools/answers.go.
test('random expressions give the answers of go/constant', () => {
  const source = process.env.GO_ANSWERS ?? new URL('fixtures/go-answers.jsonl', import.meta.url)
  const lines = readFileSync(source, 'utf8').trim().split('\n')
  expect(lines.length).toBeGreaterThan(100)
  const differences = lines.flatMap((line) => {
    const [tree, other, expected] = JSON.parse(line)
    const actual = answers(evaluate(tree), evaluate(other))
    const index = expected.findIndex((answer, at) => answer !== actual[at])
    return index < 0 ? [] : [`${JSON.stringify(tree)} answer ${index}: ${actual[index]}, not ${expected[index]}`]
  })
  expect(differences.slice(0, 20), `${differences.length} differences`).toEqual([])
})
