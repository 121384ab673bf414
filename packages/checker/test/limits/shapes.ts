// Programs as generators write them. Each is a function, so that its text lives only while it is checked.

/** `line(index, index + 1)` for each index below `count`. */
export const each = (count, line, separator = '\n') =>
  Array.from({ length: count }, (_, index) => line(index, index + 1)).join(separator)
const list = (count, item) => each(count, item, ', ')
const body = (text) => `func _() {\n${text}\n}`

const LINKS = 100_000
export const expressionChains = {
  'constant sum': () => `const _ = 1${' + 1'.repeat(LINKS)}`,
  'string concatenation': () => `const _ = ""${' + "ab"'.repeat(LINKS)}`,
  'sum of variables': () => `var x int; var _ = x${' + x'.repeat(LINKS)}`,
  'untyped comparisons': () => `var x int; var _ = x == 0${' || x == 1'.repeat(LINKS)}`,
  'untyped shifts': () => `var n uint; var _ int64 = 1<<n${' | 1<<n'.repeat(LINKS)}`,
  'method calls': () => `type T int; func (T) m() T; ${body(`T(0)${'.m()'.repeat(LINKS)}`)}`,
  'calls of results': () => `type F func() F; var f F; ${body(`defer f${'()'.repeat(LINKS)}`)}`,
  fields: () => `type T struct{ f *T }; var x T; ${body(`x${'.f'.repeat(LINKS)} = nil`)}`,
  'indices, slices and assertions': () => `var x []any; var _ = x${'[:][0].([]any)'.repeat(LINKS / 3)}`,
  'else if': () =>
    `func _(x int) int { ${each(10_000, (i) => `if y := x; y == ${i} { return x } else`, ' ')} { return 0 } }`,
}

const DECLARATIONS = 10_000
/** For each kind, a declaration that needs the next one, and the last one. */
const links = {
  constants: [(i, next) => `const x${i} = x${next} + 1`, (i) => `const x${i} = 0`],
  variables: [(i, next) => `var x${i} = x${next}`, (i) => `var x${i} = 0`],
  'pairs of variables': [(i, next) => `var x${i}, _ = x${next}[0]`, (i) => `type M map[int]M; var x${i} M`],
  aliases: [(i, next) => `type T${i} = T${next}`, (i) => `type T${i} = int`],
  'defined types': [(i, next) => `type T${i} T${next}`, (i) => `type T${i} int`],
  pointers: [(i, next) => `type T${i} *T${next}`, (i) => `type T${i} int`],
  arrays: [(i, next) => `type T${i} [1]T${next}`, (i) => `type T${i} int`],
  'array lengths': [(i, next) => `type T${i} [len(T${next}{})]int`, (i) => `type T${i} [1]int`],
  sizes: [(i, next) => `type T${i} [unsafe.Sizeof(T${next}{})]byte`, (i) => `type T${i} [1]byte`],
  fields: [(i, next) => `type T${i} struct{ f T${next} }`, (i) => `type T${i} int`],
  'embedded structs': [(i, next) => `type T${i} struct{ T${next} }`, (i) => `type T${i} struct{ f int }`],
  interfaces: [(i, next) => `type T${i} interface{ T${next} }`, (i) => `type T${i} interface{ m() }`],
  'results of methods': [(i, next) => `type T${i} interface{ m() T${next} }`, (i) => `type T${i} int`],
  'map keys': [(i, next) => `type T${i} struct{ f T${next}; g *map[T${next}]int }`, (i) => `type T${i} int`],
  'generic types': [(i, next) => `type T${i}[P any] struct{ f T${next}[P] }`, (i) => `type T${i}[P any] []P`],
  'generic definitions': [(i, next) => `type T${i}[P any] T${next}[P]`, (i) => `type T${i}[P any] []P`],
  constraints: [(i, next) => `type T${i}[P T${next}[P]] any`, (i) => `type T${i}[P any] any`],
}
/** What makes the checker look through a whole chain. */
const uses = {
  fields: 'var x T0; var _, _ = x == x, unsafe.Sizeof(x)',
  arrays: 'var x T0; var _, _ = x == x, unsafe.Sizeof(x)',
  'embedded structs': 'var _ = T0{}.f',
  interfaces: 'var _ = T0.m',
  'generic types': 'const _ = unsafe.Sizeof(T0[int]{})',
  'generic definitions': 'var _ = T0[int]{1}',
}
export const declarationChains = {
  ...Object.fromEntries(
    Object.entries(links).flatMap(([name, [link, last]]) => {
      const use = uses[name] ?? ''
      const backwards = () =>
        `${last(DECLARATIONS)}\n${each(DECLARATIONS, (i) => link(DECLARATIONS - i - 1, DECLARATIONS - i))}`
      return [
        [name, () => `${each(DECLARATIONS, link)}\n${last(DECLARATIONS)}\n${use}`],
        [`local ${name}`, () => body(`${backwards()}\n${/^var/.test(link(0, 1)) ? '_ = x0' : use}`)],
      ]
    }),
  ),
  'a use of every link': () =>
    `${each(DECLARATIONS, (i, next) => `type T${i} ${i < DECLARATIONS / 2 ? '=' : ''} T${next}; var _ = T${i}{}`)}\ntype T${DECLARATIONS} struct{}`,
  functions: () =>
    `var x = f0()\n${each(DECLARATIONS, (i, next) => `func f${i}() int { return f${next}() }`)}\nfunc f${DECLARATIONS}() int`,
  'variables that call a chain of functions': () =>
    `${each(DECLARATIONS, (i, next) => `var _ = f${i}(); func f${i}() int { return f${next}() }`)}\nfunc f${DECLARATIONS}() int { return x }; var x int`,
  'function literals': () =>
    `${each(DECLARATIONS, (i, next) => `var f${i} = func() { f${next}() }`)}\nvar f${DECLARATIONS} func()`,
  methods: () =>
    `${each(DECLARATIONS, (i, next) => `type T${i} int; func (T${i}) m() T${next}; var _ = T${i}.m`)}\ntype T${DECLARATIONS} int`,
  'generic functions': () =>
    `func f${DECLARATIONS}[P any](P) {}\n${each(DECLARATIONS, (i) => `func f${DECLARATIONS - i - 1}[P any](x P) { f${DECLARATIONS - i}(&x) }`)}`,
  'generic aliases': () =>
    `${each(DECLARATIONS, (i, next) => `type T${i}[P any] = T${next}[P]`)}\ntype T${DECLARATIONS}[P any] = []P`,
}

export const cycles = Object.fromEntries(
  [
    'constants',
    'variables',
    'aliases',
    'defined types',
    'arrays',
    'array lengths',
    'fields',
    'interfaces',
    'generic types',
    'generic definitions',
  ].map((name) => [name, () => each(DECLARATIONS, (i, next) => links[name][0](i, next % DECLARATIONS))]),
)
cycles.functions = () =>
  `var x = f0()\n${each(DECLARATIONS, (i, next) => `func f${i}() int { return f${next}() }`)}\nfunc f${DECLARATIONS}() int { return x }`
cycles.instantiations = () => each(DECLARATIONS, (i, next) => `func f${i}[P any](x P) { f${next % DECLARATIONS}(&x) }`)

const MEMBERS = 30_000
const fields = () => each(MEMBERS, (i) => `f${i} int`)
const methods = () => each(MEMBERS, (i) => `m${i}()`)
export const wideLists = {
  'a million elements': () => `var _ = []byte{${'1,'.repeat(1_000_000)}}`,
  'keyed elements': () =>
    `var _ = [...]int{${list(MEMBERS, (i) => `${i}: 0`)}}; var _ = map[any]int{${list(MEMBERS, (i) => `"${i}": 0`)}}`,
  arguments: () =>
    `func f[P any](...P) (_ int) { return }; var x int; var _ = f(${'x,'.repeat(200_000)}) + max(${'x,'.repeat(200_000)})`,
  cases: () => body(`switch 0 {\n${each(MEMBERS, (i) => `case ${i}:`)}\n}`),
  'type cases': () =>
    body(`switch any(0).(type) {\n${each(MEMBERS, (i) => `case [${i}]int, interface{ m(); m${i}() }:`)}\n}`),
  'select cases': () => `var c chan int; ${body(`select {\n${each(MEMBERS, () => 'case <-c:')}\n}`)}`,
  fields: () =>
    `type T struct {\n${fields()}\n}\nvar x = struct {\n${fields()}\n}(T{${list(MEMBERS, (i) => `f${i}: 0`)}})\n${body(each(MEMBERS, (i) => `x.f${i}++`))}`,
  'embedded fields': () =>
    `${each(MEMBERS, (i) => `type T${i} struct{ f${i} int }`)}\nvar x struct {\n${each(MEMBERS, (i) => `T${i}`)}\n}\nvar _ = x.f0`,
  methods: () =>
    `type T int\n${each(MEMBERS, (i) => `func (T) m${i}()`)}\ntype I interface {\n${methods()}\n}\nvar _ I = T(0)\nvar _ interface{ I; I } = I(nil)`,
  'methods of a generic type': () =>
    `type T[P any] int\n${each(MEMBERS, (i) => `func (T[P]) m${i}() {}`)}\nvar _ interface {\n${methods()}\n} = T[int](0)`,
  'embedded interfaces': () =>
    `${each(MEMBERS, (i) => `type I${i} interface{ m${i}() }`)}\ntype _ interface {\n${each(MEMBERS, (i) => `I${i}`)}\n}`,
  parameters: () =>
    `func f(${list(MEMBERS, (i) => `p${i}`)} int) (${list(MEMBERS, (i) => `r${i}`)} int) { return f(f(${list(MEMBERS, (i) => `p${i}`)})) }`,
  'type parameters': () =>
    `func f[${list(MEMBERS, (i) => `P${i}`)} any](${list(MEMBERS, (i) => `P${i}`)}) {}\n${body(`f(${list(MEMBERS, () => '0')})`)}`,
  'results shared among variables': () =>
    `func f() (${list(MEMBERS, () => 'int')})\nvar ${list(MEMBERS, (i) => `x${i}`)} = f()`,
  'short declarations': () =>
    body(`${list(MEMBERS, (i) => `x${i}`)} := ${list(MEMBERS, () => '0')}\nprint(${list(MEMBERS, (i) => `x${i}`)})`),
  labels: () => body(`${each(MEMBERS, (i) => `goto L${i}`)}\n${each(MEMBERS, (i) => `L${i}: print()`)}`),
  'labels between variables': () => body(each(MEMBERS, (i) => `x${i} := 0; L${i}: _ = x${i}; goto L${i}`)),
  'constants of one group': () => `const (\nc = iota\n${each(MEMBERS, (i) => `c${i}`)}\n)`,
  'local types as type arguments': () =>
    `func f[P any]() {}\n${body(each(MEMBERS, (i) => `type T${i} int; f[T${i}]()`))}`,
}

const DOUBLINGS = 40
const twins = (line, last) =>
  ['A', 'B']
    .map((name) => `${each(DOUBLINGS, (i, next) => line(name + i, name + next))}\n${last(name + DOUBLINGS)}`)
    .join('\n')
const aliasTwins = (literal) =>
  twins(
    (name, next) => `type ${name} = ${literal(next)}`,
    (name) => `type ${name} = int`,
  )
/** Each declares A and B, identical types that are written apart, and whose trees have 2^40 leaves. */
export const doublings = {
  'embedded interfaces': `${twins(
    (name, next) => `type ${name} interface{ ${next}; ${next} }`,
    (name) => `type ${name} interface{ m() }`,
  )}\ntype A = interface{ A0 }; type B = interface{ B0 }`,
  fields: `${twins(
    (name, next) => `type ${name} struct{ a, b ${next} }`,
    (name) => `type ${name} int`,
  )}\ntype A = A0; type B = A0`,
  'embedded structs': `${each(DOUBLINGS, (i, next) => `type A${i} struct{ A${next}; B${next} }; type B${i} struct{ A${next}; B${next} }`)}\ntype A${DOUBLINGS} int; type B${DOUBLINGS} int; type A = A0; type B = A0`,
  ...Object.fromEntries(
    Object.entries({
      structs: (next) => `struct{ a, b ${next} }`,
      functions: (next) => `*func(${next}) ${next}`,
      methods: (next) => `interface{ a() ${next}; b() ${next} }`,
      instances: (next) => `Pair[${next}, ${next}]`,
    }).map(([name, literal]) => [`aliases of ${name}`, `${aliasTwins(literal)}\ntype A = A0; type B = B0`]),
  ),
  'generic types': `${twins(
    (name, next) => `type ${name}[P any] struct{ a, b ${next}[P] }`,
    (name) => `type ${name}[P any] [1]P`,
  )}\ntype A = A0[int]; type B = A0[int]`,
  'generic aliases': `${twins(
    (name, next) => `type ${name}[P any] = struct{ a, b ${next}[P] }`,
    (name) => `type ${name}[P any] = [1]P`,
  )}\ntype A = A0[int]; type B = B0[int]`,
  'type arguments': `${twins(
    (name, next) => `type ${name}[P any] struct{ f ${next}[Pair[P, P]] }`,
    (name) => `type ${name}[P any] [1]P`,
  )}\ntype A = A0[int]; type B = A0[int]`,
  'field lists': `type A = ${'struct{ a, b '.repeat(DOUBLINGS)}int${'}'.repeat(DOUBLINGS)}; type B = ${'struct{ a, b '.repeat(DOUBLINGS)}int${'}'.repeat(DOUBLINGS)}`,
}
export const usesOfDoubling = `
type Pair[P, Q any] struct{ p P; q Q }
func same[P comparable](P, P) {}
var a A; var b B
func _() {
  a = b
  _ = map[A]uintptr{a: unsafe.Sizeof(a)}[b]
  _ = a == B(a)
  same(a, b)
  switch any(a).(type) { case A, *B: }
  a.missing()
  var _ string = a
}`

/** For each construct, a declaration in which it nests `depth` times. */
const wrap = (before, inner, after) => (depth) => before.repeat(depth) + inner + after.repeat(depth)
const nestedValue =
  (...parts) =>
  (depth) =>
    `var _ = ${wrap(...parts)(depth)}`
const nestedType =
  (...parts) =>
  (depth) =>
    `var p, q = *new(${wrap(...parts)(depth)}), *new(${wrap(...parts)(depth)}); var _ = same(p, q)`
const nestedStatement =
  (...parts) =>
  (depth) =>
    `func _() int { ${wrap(...parts)(depth)} }`
export const nestingPrelude = `
type S []S; type R struct{ r *R }; type M map[int]M; type G[P any] struct{ f P }
var x int; var s []int; var c chan int
func f(int) int; func id[P any](x P) P { return x }; func same[P any](P, P) int { return 0 }
`
export const nestings = {
  parentheses: nestedValue('(', 'x', ')'),
  'unary operators': nestedValue('^ ', 'x', ''),
  'right operands': nestedValue('x + (', 'x', ')'),
  calls: nestedValue('f(', 'x', ')'),
  'generic calls': nestedValue('id(', 'x', ')'),
  'built-in calls': nestedValue('max(x, ', 'x', ')'),
  conversions: nestedValue('int(', 'x', ')'),
  indices: nestedValue('s[', 'x', ']'),
  'slice bounds': nestedValue('s[:', '0', '][0]'),
  'long chains': nestedValue('f(', 'x', `)${' + x'.repeat(15)}`),
  'slice literals': nestedValue('S{', '', '}'),
  'struct literals': nestedValue('&R{r: ', 'nil', '}'),
  'map literals': nestedValue('M{0: ', 'nil', '}'),
  'function literals': nestedValue('func() int { return ', 'x', ' }()'),
  'array lengths': nestedValue('len([', '1', ']int{})'),
  pointers: nestedType('*', 'int', ''),
  arrays: nestedType('[1]', 'int', ''),
  maps: nestedType('map[int]', 'int', ''),
  structs: nestedType('struct{ f ', 'int', ' }'),
  signatures: nestedType('func(', 'int', ')'),
  methods: nestedType('interface{ m() ', 'int', ' }'),
  'embedded interfaces': nestedType('interface{ ', 'any', ' }'),
  instances: nestedType('G[', 'int', ']'),
  blocks: nestedStatement('{', 'return 0', '}'),
  if: nestedStatement('if x > 0 { ', 'return 0', ' } else { return 0 }'),
  for: nestedStatement('for { for range s { ', '', ' }}'),
  switch: nestedStatement('switch x { default: ', 'return 0', ' }'),
  'type switch': nestedStatement('switch any(x).(type) { default: ', 'return 0', ' }'),
  select: nestedStatement('select { case <-c: ', 'return 0', ' }'),
}

/** A chain of declarations, each of which mentions the next from `depth` levels down. */
export const deepChain = (depth) =>
  `func f(int) int\n${each(200, (i, next) => `var x${i} = ${wrap('f(', `x${next}`, ')')(depth)}`)}\nvar x200 = 0`
export const deepTypeChain = (depth) =>
  `${each(200, (i, next) => `type T${i} ${wrap('struct{ f ', `T${next}`, '}')(depth)}`)}\ntype T200 int`

/** Types that grow by a level with each declaration. */
const GROWTH = 10_000
export const growingTypes = {
  'inferred instances': () =>
    `type Box[P any] struct{ f P }; func wrap[P any](P) (_ Box[P]) { return }\n${body(`x0 := 0\n${each(GROWTH, (i, next) => `x${next} := wrap(x${i})`)}\n_ = x${GROWTH}`)}`,
  'inferred slices': () =>
    `func wrap[P any](P) (_ []P) { return }\nvar x0 = 0\n${each(GROWTH, (i, next) => `var x${next} = wrap(x${i})`)}`,
  addresses: () =>
    `func id[P any](P) {}\nvar x0 = 0\n${each(GROWTH, (i, next) => `var x${next} = &x${i}`)}\n${body(`id(x${GROWTH})`)}`,
  methods: () =>
    `type T[P any] struct{}; func (T[P]) m() (_ T[[]P]) { return }; func id[P any](P) {}\n${body(`id(T[int]{}${'.m()'.repeat(GROWTH)})`)}`,
  'generic aliases': () => `type T0[P any] = []P\n${each(GROWTH, (i, next) => `type T${next}[P any] = []T${i}[P]`)}`,
  'generic aliases that double in depth': () =>
    `type T0[P any] = []P\n${each(40, (i, next) => `type T${next}[P any] = T${i}[T${i}[P]]`)}`,
  'generic types that double in depth': () =>
    `type T0[P any] [1]P\n${each(40, (i, next) => `type T${next}[P any] [1]T${i}[T${i}[P]]`)}\nvar x T40[int]; var _ = x == x`,
  'generic types that branch': () =>
    `type T0[P any] [1]P\n${each(40, (i, next) => `type T${next}[P any] struct{ a T${i}[*P]; b T${i}[[1]P] }`)}\nvar x T40[int]; var _ = unsafe.Sizeof(x)`,
}

export const nestedAliases = (a, b) =>
  `type A0 = ${a}; type B0 = ${b}\n${each(GROWTH, (i, next) => `type A${next} = struct{ f A${i} }; type B${next} = struct{ f B${i} }`)}\nvar _ A${GROWTH} = B${GROWTH}{}`
