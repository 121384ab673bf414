import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Module } from '../graph/package-graph'
import type { Settings } from '../settings'
import { type ModFile, type ModuleVersion, moduleKey, parseModFile, parseWorkFile, type Replacement } from './mod-file'

export interface MainModule {
  readonly module: Module
  readonly modFile: ModFile
}

/** The modules being worked on: those of a go.work, or the one of a go.mod. */
export interface Workspace {
  /** The go.work or go.mod that defines it. */
  readonly file: string
  readonly dir: string
  readonly hasWorkFile: boolean
  readonly goVersion: string | undefined
  readonly mainModules: readonly MainModule[]
  /** The absolute directory or the module that stands in for a module, if any does. */
  replacementOf(module: ModuleVersion): string | ModuleVersion | undefined
}

/** Replacement targets by `path@version`, or by path alone where they apply to every version. */
type Replacements = Map<string, string | ModuleVersion>

/** What Go assumes of a main module that does not say. */
const DEFAULT_GO_VERSION = '1.16'

export function findWorkspace(reader: FileReader, settings: Settings): Workspace | undefined {
  const workFile = settings.workFile ?? reader.findUpward(settings.dir, 'go.work')
  if (workFile !== undefined && workFile !== 'off') {
    if (settings.modFile) throw new LoadError('environment', 'GOFLAGS: -modfile cannot be used in workspace mode')
    return readWorkspace(reader, workFile)
  }
  const found = reader.findUpward(settings.dir, 'go.mod')
  if (found === undefined) return undefined
  const file = settings.modFile ?? found
  const dir = reader.paths.parent(found)
  const main = readMainModule(reader, dir, file, `cannot read ${file}: no such file`)
  const replacements = indexReplacements(reader, dir, main.modFile.replacements)
  return {
    file,
    dir,
    hasWorkFile: false,
    goVersion: main.modFile.goVersion,
    mainModules: [main],
    replacementOf: (module) => lookUp(replacements, module),
  }
}

function readWorkspace(reader: FileReader, file: string): Workspace {
  const { paths } = reader
  const text = reader.text(file)
  if (text === undefined) throw new LoadError('environment', `GOWORK names ${file}, which does not exist`)
  const work = parseWorkFile(file, text)
  const dir = paths.parent(file)
  const mainModules = work.uses.map((use) => {
    const moduleDir = paths.resolve(dir, use)
    const absent = `${file}: cannot use ${use}: there is no go.mod in ${moduleDir}`
    return readMainModule(reader, moduleDir, paths.join(moduleDir, 'go.mod'), absent)
  })
  const seen = new Set<string>()
  for (const { module } of mainModules) {
    if (seen.has(module.path))
      throw new LoadError('module', `${file}: module ${module.path} appears multiple times in workspace`)
    seen.add(module.path)
  }

  const overrides = indexReplacements(reader, dir, work.replacements)
  const ofModules = mainModules.map(({ module, modFile }) =>
    indexReplacements(reader, module.dir, modFile.replacements),
  )

  function replacementOf(module: ModuleVersion): string | ModuleVersion | undefined {
    const override = lookUp(overrides, module)
    if (override !== undefined) return override
    const targets = ofModules.flatMap((replacements) => lookUp(replacements, module) ?? [])
    const distinct = new Set(targets.map((target) => (typeof target === 'string' ? target : moduleKey(target))))
    if (distinct.size <= 1) return targets.at(0)
    throw new LoadError(
      'module',
      `${file}: conflicting replacements for ${moduleKey(module)}: ${[...distinct].join(' and ')}; choose one with a replace directive here`,
    )
  }

  return { file, dir, hasWorkFile: true, goVersion: work.goVersion ?? '1.18', mainModules, replacementOf }
}

function readMainModule(reader: FileReader, dir: string, file: string, whenAbsent: string): MainModule {
  const text = reader.text(file)
  if (text === undefined) throw new LoadError('module', whenAbsent)
  const modFile = parseModFile(file, text)
  const goVersion = modFile.goVersion ?? DEFAULT_GO_VERSION
  return { module: { path: modFile.path, version: undefined, dir, goVersion }, modFile }
}

function indexReplacements(reader: FileReader, dir: string, list: readonly Replacement[]): Replacements {
  return new Map(
    list.map(({ path, version, target }) => [
      version === undefined ? path : moduleKey({ path, version }),
      typeof target === 'string' ? reader.paths.resolve(dir, target) : target,
    ]),
  )
}

function lookUp(replacements: Replacements, module: ModuleVersion): string | ModuleVersion | undefined {
  return replacements.get(moduleKey(module)) ?? replacements.get(module.path)
}
