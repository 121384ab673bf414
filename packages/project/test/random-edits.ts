// A small tree of modules that changes at random, in every way that a project must follow.

const FOLDERS = ['a', 'b', 'c', 'c/deep', 'd', 'internal/e', 'lib', 'lib/util']
const NAMES = ['x.go', 'x.go', 'x.go', 'y.go', 'x_test.go', 'ext_test.go', 'z_windows.go']
const BUILD_LINES = ['', '', '', '//go:build extra\n\n', '//go:build !extra\n\n', '//go:build (\n\n']
const TYPES = ['int', 'int', 'int', 'string', '[]byte']

const GO_MODS = [
  'module m\ngo 1.27\nrequire lib v0.0.0\nreplace lib => ./lib\n',
  'module m\ngo 1.27\nrequire lib v0.0.0\nreplace lib => ./lib\n',
  'module m\ngo 1.21\nrequire lib v0.0.0\nreplace lib => ./lib\n',
  'module m\ngo 1.27\nrequire lib v1.0.0\n',
  'module m\ngo 1.27\n',
  'modul',
]
const GO_WORKS = [null, null, 'go 1.27\nuse .\nuse ./lib\n', 'go 1.27\nuse .\n']

const pathOf = (folder) => (folder.startsWith('lib') ? folder : `m/${folder}`)
const nameOf = (path) => path.replace(/.*\//, '')

export class RandomTree {
  models = new Map()

  constructor(random) {
    this.random = random
  }

  initialFiles() {
    const files = { 'go.mod': GO_MODS[0], 'lib/go.mod': 'module lib\ngo 1.27\n' }
    for (const folder of FOLDERS) Object.assign(files, this.addFile(`${folder}/x.go`))
    return files
  }

  /** The kind of a change, and its new texts by path. `null` removes a file. */
  change() {
    const { random } = this
    const name = random.pick([...this.models.keys(), 'a/x.go'])
    const model = this.models.get(name)
    const edit = (changes) => {
      if (!model) return this.addFile(name)
      Object.assign(model, changes())
      return { [name]: textOf(name, model) }
    }
    const body = () => edit(() => ({ bodies: model.bodies.with(random.below(2), this.body(model.imports)) }))
    const changes = {
      body,
      anotherBody: body,
      yetAnotherBody: body,
      declaration: () => edit(() => ({ type: random.pick(TYPES), isWrapper: !random.oneIn(3) })),
      move: () => edit(() => ({ padding: '\n'.repeat(random.below(3)) })),
      import: () => edit(() => ({ imports: this.imports(name) })),
      buildLine: () => edit(() => ({ buildLine: random.pick(BUILD_LINES) })),
      damage: () => edit(() => ({ damage: random.pick(['', '', 'func _() { g(1 2) }\n'.repeat(12), 'type (\n']) })),
      repair: () => edit(() => this.model(name)),
      addFile: () => this.addFile(`${random.pick(FOLDERS)}/${random.pick(NAMES)}`),
      addMore: () => this.addFile(`${random.pick(FOLDERS)}/x.go`),
      removeFile: () => this.remove((other) => other === name),
      removeFolder: () => (random.oneIn(2) ? this.remove((other) => other.startsWith(name.split('/')[0])) : body()),
      goMod: () => ({ 'go.mod': random.pick([...GO_MODS, GO_MODS[0], GO_MODS[0]]) }),
      goWork: () => ({ 'go.work': random.pick(GO_WORKS) }),
      nestedModule: () => ({ 'c/deep/go.mod': random.oneIn(3) ? 'module deep\n' : null }),
      noise: () => ({ [`${random.pick(FOLDERS)}/${random.pick(['x.log', '.x.go.swp', '_old.go'])}`]: 'noise' }),
    }
    const kind = random.pick(Object.keys(changes))
    return { kind, files: changes[kind]() }
  }

  addFile(name) {
    this.models.set(name, this.model(name))
    return { [name]: textOf(name, this.models.get(name)) }
  }

  remove(isDoomed) {
    const names = [...this.models.keys()].filter(isDoomed)
    for (const name of names) this.models.delete(name)
    return Object.fromEntries(names.map((name) => [name, null]))
  }

  model(name) {
    const imports = this.imports(name)
    const bodies = [this.body(imports), this.body(imports)]
    return { buildLine: '', padding: '', damage: '', type: 'int', isWrapper: true, imports, bodies }
  }

  /** Mostly later folders, so that cycles are rare. */
  imports(name) {
    const { random } = this
    const rank = FOLDERS.indexOf(name.replace(/\/[^/]*$/, ''))
    const isAllowed = (index) => index > rank || (name.endsWith('ext_test.go') ? random.oneIn(2) : random.oneIn(25))
    return FOLDERS.filter((_, index) => isAllowed(index) && random.oneIn(3)).map(pathOf)
  }

  body(imports) {
    const other = imports.length > 0 ? `${nameOf(this.random.pick(imports))}.` : ''
    const statements = [
      '_ = 1',
      '\n\n',
      'x := 1',
      'for range 3 {}',
      `var _ int = ${other}V.N`,
      `var _ string = ${other}V.N`,
      `_ = ${other}T{N: 1}`,
      `${other}G()`,
      `${other}Logf("%d", "text")`,
      `var _ ${other}I = ${other}V`,
      `_ = ${other}V.Below`,
      '_ = "é" + strings.ToUpper("")',
      this.random.pick(['_ = [', 'if {', '}', '_ = 2', '_ = 3', '_ = 4', '_ = 5', '_ = 6']),
    ]
    return Array.from({ length: 1 + this.random.below(3) }, () => this.random.pick(statements)).join('\n')
  }
}

function textOf(name, { buildLine, padding, damage, type, isWrapper, imports, bodies }) {
  const [file, folder] = name.split('/').reverse()
  const suffix = file === 'x.go' ? '' : file[0].toUpperCase() + file.length
  const below = imports.map((path, index) => `Below${index || ''} ${nameOf(path)}.T`)
  return `${buildLine}package ${folder}${file === 'ext_test.go' ? '_test' : ''}
import ("fmt"; ${[...imports, 'strings'].map((path) => `"${path}"`).join('; ')})
${padding}var _ strings.Builder
func First${suffix}() {
${bodies[0]}
}
${damage}type T${suffix} struct { N ${type}; ${below.join('; ')} }
type I${suffix} interface { M(${type}) }
var V${suffix} T${suffix}
func G${suffix}[E ~${type}]() {}
func Logf${suffix}(format string, args ...any) { ${isWrapper ? 'fmt.Printf(format, args...)' : 'fmt.Print()'} }
func (T${suffix}) M(int) {
${bodies[1]}
}
`
}
