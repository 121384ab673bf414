import { signatureHelp } from '@gotc/service'
import { expect, test } from 'vitest'
import { goroot, markedModule } from './marked-module'

const declarations = `
// add sums.
func add(a, b int, more ...int) (sum int) { return }
func Map[T, U any](list []T, f func(T) U) []U { return nil }
type Box[T any] struct{ onChange func(old T) error }
// Put stores.
func (b *Box[T]) Put(value T) {}
`
function ask(line) {
  const text = `package p\nimport "strings"\nfunc f(box Box[string]) {\n\t${line}\n}\n${declarations}`
  const { snapshot, point } = markedModule({ 'a.go': text })
  return signatureHelp(snapshot, point)
}

async function shown(line) {
  const help = await ask(line)
  const { pos, end } = help?.parameters[help.active] ?? {}
  return end ? `${help.label.slice(0, pos)}«${help.label.slice(pos, end)}»${help.label.slice(end)}` : help?.label
}

test.each([
  ['add(‸)', 'add(«a int», b int, more ...int) (sum int)'],
  ['add(1, ‸', 'add(a int, «b int», more ...int) (sum int)'],
  ['if add(1, 2, 3, 4‸', 'add(a int, b int, «more ...int») (sum int)'],
  ['add(1‸2, 3)', 'add(«a int», b int, more ...int) (sum int)'],
  ['add(add(1, 2)‸, 3)', 'add(«a int», b int, more ...int) (sum int)'],
  ['add(\n1, // a, b\n‸\n)', 'add(a int, «b int», more ...int) (sum int)'],
  ['add([]int{1, 2, ‸', 'add(«a int», b int, more ...int) (sum int)'],
  ['add(1, int(‸', 'add(a int, «b int», more ...int) (sum int)'],
  ['add(1, box.‸', 'add(a int, «b int», more ...int) (sum int)'],
  ['strings.Repeat("a, ‸', 'Repeat(«s string», count int) string'],
  ['strings.Repeat("a, ‸", 2)', 'Repeat(«s string», count int) string'],
  ['strings.Repeat("", 2, ‸', 'Repeat(s string, count int) string'],
  ['box.Put(‸', 'Put(«value string»)'],
  ['box.onChange(‸', 'onChange(«old string») error'],
  ['func(x int) {}(‸', 'func(«x int»)'],
  ['Map(‸', 'Map[T any, U any](«list []T», f func(T) U) []U'],
  ['Map([]string{}, ‸strings.Fields)', 'Map(list []string, «f func(string) []string») [][]string'],
  ['_ = append([]int{}, 1, ‸', 'append(slice []T, «elements ...T») []T'],
])('in %j', async (line, label) => {
  expect(await shown(line)).toBe(label)
})

test.each(['add(1)‸', 'add‸(1)', 'missing(‸', '_ = (1 + ‸', 'Map(nil, func(int) int { ‸ })'])(
  'none in %j',
  async (line) => {
    expect(await ask(line)).toBeUndefined()
  },
)

test('has the doc comment', async () => {
  expect((await ask('add(‸')).doc).toBe('add sums.\n')
  expect((await ask('box.Put(‸')).doc).toBe('Put stores.\n')
  const files = {
    ...goroot.files,
    'a.go': 'package p\nimport "m/b"\nvar _ = b.F(‸',
    'b/b.go': 'package b\n// F is.\nfunc F()',
  }
  const { snapshot, point } = markedModule(files, goroot.options)
  expect((await signatureHelp(snapshot, point)).doc).toBe('F is.\n')
})
