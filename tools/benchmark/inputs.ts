// The Go code that the benchmark makes for itself.
import { cpSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

const HANDLERS_IN_A_FILE = 14
const FILES_IN_A_PACKAGE = 4

/** A little over 500 lines of what a web service is made of: types, methods, closures, generics and library calls. */
export function serviceFile(name: string, firstHandler = 0): string {
  const imports = ['encoding/json', 'fmt', 'net/http', 'slices', 'strings'].map((path) => `\t"${path}"\n`)
  const handlers = Array.from({ length: HANDLERS_IN_A_FILE }, (_, index) => handler(firstHandler + index))
  return `package ${name}\n\nimport (\n${imports.join('')})\n${handlers.join('')}`
}

function handler(id: number): string {
  return `
type Item${id} struct {
	Name  string
	Score float64
}

type Store${id} struct {
	items map[string]*Item${id}
	limit int
}

func (s *Store${id}) find(prefix string) (found []*Item${id}) {
	for name, item := range s.items {
		if strings.HasPrefix(name, prefix) && len(found) < s.limit {
			found = append(found, item)
		}
	}
	slices.SortFunc(found, func(a, b *Item${id}) int {
		return int(b.Score*100) - int(a.Score*100)
	})
	return found
}

func (s *Store${id}) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch r.Method {
	case http.MethodGet:
		w.Header().Set("Content-Type", "application/json")
		if err := json.NewEncoder(w).Encode(s.find(r.URL.Query().Get("q"))); err != nil {
			http.Error(w, fmt.Sprintf("store %d: %v", ${id}, err), http.StatusInternalServerError)
		}
	default:
		w.WriteHeader(http.StatusMethodNotAllowed)
	}
}

var _ http.Handler = &Store${id}{limit: 1 << 4}
`
}

/** Writes a module whose packages each import the one before and the one halfway back. Gives its number of lines. */
export function writeModule(folder: string, packages: number): number {
  let lines = 0
  for (let index = 0; index < packages; index++) {
    const name = `p${index}`
    const imported = index === 0 ? [] : [...new Set([index - 1, index >> 1])]
    const imports = imported.map((other) => `import "example.com/generated/p${other}"\n`)
    const fields = imported.map((other) => `\tP${other} *p${other}.Service\n`)
    const files = [
      `package ${name}\n\n${imports.join('')}\ntype Service struct {\n\tStore0\n${fields.join('')}}\n`,
      ...Array.from({ length: FILES_IN_A_PACKAGE }, (_, file) => serviceFile(name, file * HANDLERS_IN_A_FILE)),
    ]
    mkdirSync(join(folder, name), { recursive: true })
    for (const [file, text] of files.entries()) writeFileSync(join(folder, name, `f${file}.go`), text)
    lines += files.join('').split('\n').length - 1
  }
  writeFileSync(join(folder, 'go.mod'), 'module example.com/generated\n\ngo 1.27\n')
  return lines
}

/** Writes a module of one package with at least so many lines. Gives their number. */
export function writePackage(folder: string, leastLines: number): number {
  mkdirSync(folder)
  writeFileSync(join(folder, 'go.mod'), 'module example.com/generated\n\ngo 1.27\n')
  let lines = 0
  for (let file = 0; lines < leastLines; file++) {
    const text = serviceFile('generated', file * HANDLERS_IN_A_FILE)
    writeFileSync(join(folder, `f${file}.go`), text)
    lines += text.split('\n').length - 1
  }
  return lines
}

/** Copies what gotc reads of a GOROOT to check std. */
export function copyGoroot(goroot: string, copy: string): void {
  const sources = realpathSync(join(goroot, 'src'))
  const filter = (path: string): boolean => path !== join(sources, 'cmd') && basename(path) !== 'testdata'
  cpSync(sources, join(copy, 'src'), { recursive: true, dereference: true, filter })
  cpSync(join(goroot, 'VERSION'), join(copy, 'VERSION'), { dereference: true })
}

export const FUNCTION_START = /^func .*\{\n/m

/** Adds a line to the body of the file's first function, so each call leaves a text that no cache has seen. */
export function editBodyIn(path: string): void {
  const text = readFileSync(path, 'utf8')
  const edited = text.replace(FUNCTION_START, '$&\t_ = 0\n')
  if (edited === text) throw new Error(`${path} has no function`)
  writeFileSync(path, edited)
}
