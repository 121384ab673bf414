import { evaluate } from '@gotc/checker'
import { parseExpression } from '@gotc/syntax'
import { sizesFor } from '@gotc/types'
import { expect, test } from 'vitest'
import { checkMarked } from './explain/support'

const { checked, file, pos } = checkMarked(`
  import ("strings"; "unsafe"; . "math")
  const limit = 10
  var shadowed string
  func Id[T any](x T) T { return x }
  func (l List[E]) f(count int) (done bool) {
    type local struct{ n E }
    if inner := 1.5; inner > 0 {
      ‸
      shadowed, later := 1, 2
      _, _, _, _, _ = shadowed, later, strings.Cut, unsafe.Sizeof(0), Pi
    }
    return
  }
  type List[E any] []E`)
const at = { file, pos }
const messages = ({ diagnostics }) => diagnostics.map(({ line, column, message }) => `${line}:${column}: ${message}`)

test.each([
  ['limit * 2', 'constant', 'untyped int', '20'],
  ['MaxInt8', 'constant', 'untyped int', '127'],
  ['count', 'variable', 'int'],
  ['done', 'variable', 'bool'],
  ['inner + limit', 'value', 'float64'],
  ['local{}.n', 'value', 'E'],
  ['l[0]', 'variable', 'E'],
  ['shadowed', 'variable', 'string'],
  ['strings.Fields("")', 'value', '[]string'],
  ['map[string]List[int]', 'type', 'map[string]p.List[int]'],
  ['Id', 'value', 'func[T any](x T) T'],
  ['Id(count)', 'value', 'int'],
  ['func() int { n := count; return n }()', 'value', 'int'],
])('%s', (text, mode, type, value = undefined) => {
  const { result } = evaluate(checked, text, { at })
  expect([result.mode, String(result.type), result.value?.toString()]).toEqual([mode, type, value])
})

test('a name is visible from its declaration on', () => {
  expect(messages(evaluate(checked, '1 + later', { at }))).toEqual(['1:5: undefined: later'])
  const after = { file, pos: file.text.indexOf('_, _') }
  expect(String(evaluate(checked, 'shadowed + later', { at: after }).result.type)).toBe('int')
})

test('without a place, the package is visible and the imports are not', () => {
  expect(String(evaluate(checked, 'limit').result.value)).toBe('10')
  expect(messages(evaluate(checked, 'strings.Cut'))).toEqual(['1:1: undefined: strings'])
})

test('errors leave no result, even those that are found late', () => {
  const evaluation = evaluate(checked, 'func() int { }', { at })
  expect([evaluation.result, messages(evaluation)]).toEqual([undefined, ['1:14: missing return']])
  const { result, syntax } = evaluate(checked, '1 +', { at })
  expect([result, syntax.errors.length]).toEqual([undefined, 1])
})

test('a parsed expression gets facts of its own, and the check keeps its own', () => {
  const scope = checked.info.scopeAt(file, pos)
  const before = [checked.info.types.size, scope.children.length, scope.names]
  const parsed = parseExpression('Id(func(n int) {})')
  const { info } = evaluate(checked, parsed, { at })
  expect(info.objectOf(parsed.expression.fun)).toBe(checked.package.scope.lookup('Id'))
  expect([checked.info.types.size, scope.children.length, scope.names]).toEqual(before)
})

test('the sizes and the language version apply', () => {
  expect(String(evaluate(checked, 'unsafe.Sizeof(count)', { at, sizes: sizesFor('386') }).result.value)).toBe('4')
  const old = checkMarked('', { goVersion: 'go1.20' }).checked
  expect(messages(evaluate(old, 'min(1, 2)'))).toEqual([expect.stringContaining('requires go1.21')])
})

test('the innermost scope at a position', () => {
  const { info } = checked
  expect(info.scopeAt(file, pos).names).toEqual(['later', 'shadowed'])
  expect([0, file.text.length].map((offset) => info.scopeAt(file, offset).kind)).toEqual(['file', 'file'])
  expect(info.scopeAt(file, 1e6)).toBeUndefined()
  expect(() => evaluate(checked, '1', { at: { file, pos: 1e6 } })).toThrow(RangeError)
})
