import { checkBuild } from '@gotc/build'
import { memoryFileSystem } from '@gotc/loader'

export const GO_MOD = 'module example.com/m\n\ngo 1.27\n'

/** The options for a module at /m, with files by their way from there. */
export function hostOf(files, env = {}) {
  const entries = Object.entries({ 'go.mod': GO_MOD, ...files }).map(([path, entry]) => [`/m/${path}`, entry])
  return {
    fileSystem: memoryFileSystem(Object.fromEntries(entries)),
    dir: '/m',
    env: { GOOS: 'linux', GOARCH: 'amd64', CGO_ENABLED: '0', GOMODCACHE: '/m/_cache', ...env },
  }
}

export function check(files, env = {}, options = {}) {
  return checkBuild(['./...'], { ...hostOf(files, env), ...options })
}

export function marksOf(diagnostics) {
  return diagnostics.map(({ source, line, code }) => `${source.name.slice('/m/'.length)}:${line}: ${code}`).sort()
}
