import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Settings } from '../settings'
import { type ModFile, parseModFile, parseWorkFile } from './mod-file'
import type { Module } from './module'
import { Replacements, type ReplacingFile } from './replacements'
import { DEFAULT_GO_VERSION } from './versions'

export interface MainModule {
  readonly module: Module
  /** Its go.mod, or what `-modfile` names. */
  readonly file: string
  readonly modFile: ModFile
}

/** The modules being worked on: those of a go.work, or the one of a go.mod. */
export interface Workspace {
  /** The go.work or go.mod that defines it. */
  readonly file: string
  readonly dir: string
  readonly hasWorkFile: boolean
  readonly goVersion: string | undefined
  readonly toolchain: string | undefined
  readonly mainModules: readonly MainModule[]
  readonly replacements: Replacements
}

/** What Go assumes of a go.work that does not say: the release that introduced them. */
const DEFAULT_WORK_GO_VERSION = '1.18'

export function findWorkspace(reader: FileReader, settings: Settings): Workspace | undefined {
  const workFile = settings.workFile ?? reader.findUpward(settings.dir, 'go.work')
  if (workFile !== undefined && workFile !== 'off') {
    if (settings.modFile) throw new LoadError('environment', 'GOFLAGS: -modfile cannot be used in workspace mode')
    return readWorkspace(reader, workFile)
  }
  const found = reader.findUpward(settings.dir, 'go.mod')
  if (found === undefined) {
    if (settings.modFile)
      throw new LoadError('environment', "GOFLAGS: -modfile needs a go.mod to mark the module's root")
    return undefined
  }
  const file = settings.modFile ?? found
  const dir = reader.paths.parent(found)
  const main = readMainModule(reader, dir, file, `cannot read ${file}: no such file`)
  const { goVersion, toolchain } = main.modFile
  const replacements = new Replacements(reader.paths, [replacingFile(main)])
  return { file, dir, hasWorkFile: false, goVersion, toolchain, mainModules: [main], replacements }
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

  const mainPaths = new Set<string>()
  for (const { module } of mainModules) {
    if (mainPaths.has(module.path)) {
      throw new LoadError('module', `${file}: module ${module.path} appears multiple times in workspace`)
    }
    mainPaths.add(module.path)
  }
  const replaced = work.replacements.find(({ path, version }) => version === undefined && mainPaths.has(path))
  if (replaced) {
    throw new LoadError('module', `${file}: workspace module ${replaced.path} is replaced at all versions; name one`)
  }

  return {
    file,
    dir,
    hasWorkFile: true,
    goVersion: work.goVersion ?? DEFAULT_WORK_GO_VERSION,
    toolchain: work.toolchain,
    mainModules,
    replacements: new Replacements(paths, mainModules.map(replacingFile), {
      file,
      dir,
      replacements: work.replacements,
    }),
  }
}

function readMainModule(reader: FileReader, dir: string, file: string, whenAbsent: string): MainModule {
  const text = reader.text(file)
  if (text === undefined) throw new LoadError('module', whenAbsent)
  const modFile = parseModFile(file, text)
  const goVersion = modFile.goVersion ?? DEFAULT_GO_VERSION
  return { module: { path: modFile.path, version: undefined, dir, goVersion }, file, modFile }
}

function replacingFile({ module, file, modFile }: MainModule): ReplacingFile {
  return { file, dir: module.dir, replacements: modFile.replacements }
}
