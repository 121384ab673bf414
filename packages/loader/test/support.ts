import { loadGraph, memoryFileSystem } from '@gotc/loader'

/** A tiny Go installation. */
export const GOROOT = {
  '/go/VERSION': 'go1.27.0\n',
  '/go/src/go.mod': 'module std\ngo 1.27',
  '/go/src/builtin/builtin.go': 'package builtin',
  '/go/src/unsafe/unsafe.go': 'package unsafe',
  '/go/src/fmt/print.go': 'package fmt; import _ "internal/cpu"; func Println(...any) {}',
  '/go/src/internal/cpu/cpu.go': 'package cpu',
  '/go/src/net/net.go': 'package net; import _ "golang.org/x/dns"',
  '/go/src/vendor/golang.org/x/dns/dns.go': 'package dns',
  '/go/src/cmd/go.mod': 'module cmd\ngo 1.27',
  '/go/src/cmd/vet/main.go': 'package main; import (_ "golang.org/x/dns"; _ "internal/cpu")',
  '/go/src/cmd/vendor/golang.org/x/dns/dns.go': 'package dns',
  '/go/src/cmd/vendor/golang.org/x/tool/main.go': 'package main',
}

/** Options for the module `example.com/m` in /m. Relative names are in it, and `undefined` removes a file. */
export function project(files, { env, ...options } = {}) {
  const all = Object.entries({ ...GOROOT, 'go.mod': 'module example.com/m\ngo 1.21\n', ...files })
    .filter(([, content]) => content !== undefined)
    .map(([name, content]) => [name.startsWith('/') ? name : `/m/${name}`, content])
  return {
    fileSystem: memoryFileSystem(Object.fromEntries(all)),
    dir: '/m',
    env: { GOROOT: '/go', GOMODCACHE: '/cache', ...env },
    stdlibFromSource: true,
    ...options,
  }
}

export const graphOf = (patterns, files, options) => loadGraph(patterns.split(' '), project(files, options))

/** The packages by id. Any failure is thrown. */
export function packagesOf(patterns, files, options) {
  const { packages, failures } = graphOf(patterns, files, options)
  if (failures.length > 0) throw new Error(failures.map(({ kind, message }) => `${kind}: ${message}`).join('\n'))
  return Object.fromEntries(packages.map((node) => [node.id, node]))
}

export const rootsOf = (patterns, files, options) =>
  Object.values(packagesOf(patterns, files, options))
    .filter((node) => node.root)
    .map((node) => node.id)
    .sort()

export const importing = (name, ...paths) => `package ${name}\n${paths.map((path) => `import _ "${path}"\n`).join('')}`

/** What the import of `path` leads to from the root of the module: a directory, or the reason why not. */
export function resolve(path, files, options) {
  const packages = packagesOf('.', { 'main.go': importing('main', path), ...files }, options)
  const [edge] = Object.values(packages).find((node) => node.root).imports
  return edge.reason ?? edge.violation ?? packages[edge.id].dir
}

/** A module in the cache, with one package at its root. */
export function cached(pathAndVersion, directives = '') {
  const [path, version] = pathAndVersion.split('@')
  return {
    [`/cache/cache/download/${path}/@v/${version}.mod`]: `module ${path}\n${directives}`,
    [`/cache/${pathAndVersion}/p.go`]: 'package p',
  }
}
