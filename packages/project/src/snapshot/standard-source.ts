import { type GraphOptions, type Import, loadGraph, type PackageNode } from '@gotc/loader'
import type { Files } from '../files/files'
import type { ProjectOptions } from '../options'

/**
 * The files in GOROOT of a package of the embedded library, which has no comments. Its imports lead to the embedded
 * library, so that no other package need be read.
 */
export function standardSourceOf(path: string, options: GraphOptions): PackageNode | undefined {
  if (!options.env?.GOROOT) return undefined
  const { packages } = loadGraph([path], { ...options, tests: false, goVersion: undefined, stdlibFromSource: true })
  const node = packages.find((candidate) => candidate.standard && candidate.path === path)
  return node && { ...node, imports: node.imports.map((edge): Import => ({ kind: 'embedded', path: edge.path })) }
}

/** The options of a project of all the packages in GOROOT, on the same platform. No module has a say in it. */
export function standardLibraryOptions(options: ProjectOptions, files: Files): ProjectOptions | undefined {
  const { fileSystem, env, goos, goarch, store, digest } = options
  if (!env?.GOROOT) return undefined
  const dir = files.resolve(`${env.GOROOT}/src`)
  if (files.disk.kindOf(dir) !== 'directory') return undefined
  const standalone = { ...env, GOROOT: files.resolve(env.GOROOT), GOFLAGS: '', GOWORK: 'off' }
  return { fileSystem, dir, env: standalone, goos, goarch, store, digest, patterns: ['std'], stdlibFromSource: true }
}
