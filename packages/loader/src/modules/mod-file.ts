/** The meaning of the directives of go.mod and go.work. */
import { LoadError } from '../failure'
import { type Directive, malformed, parseDirectives } from './directives'
import { isRelative, majorVersionDefect, pathDefect } from './import-path'
import { isGoVersion, isModuleVersion } from './versions'

export interface ModuleVersion {
  readonly path: string
  readonly version: string
}

export interface Replacement {
  readonly path: string
  /** `undefined` replaces every version. */
  readonly version: string | undefined
  /** A directory, as written, or another module. */
  readonly target: string | ModuleVersion
}

/** The part of a go.mod that counts when its module is a dependency. */
export interface Requirements {
  goVersion: string | undefined
  readonly requires: ModuleVersion[]
  readonly ignores: string[]
}

export interface ModFile extends Requirements {
  path: string
  readonly excludes: ModuleVersion[]
  readonly replacements: Replacement[]
  readonly tools: string[]
}

export interface WorkFile {
  goVersion: string | undefined
  readonly uses: string[]
  readonly replacements: Replacement[]
}

export function moduleKey({ path, version }: ModuleVersion): string {
  return `${path}@${version}`
}

export function parseModFile(file: string, text: string): ModFile {
  const mod: ModFile = {
    path: '',
    goVersion: undefined,
    requires: [],
    ignores: [],
    excludes: [],
    replacements: [],
    tools: [],
  }
  for (const directive of parseDirectives(file, text)) {
    switch (directive.verb) {
      case 'module':
        if (mod.path !== '') malformed(directive, 'repeated module statement')
        mod.path = modulePath(directive, onlyWord(directive, 'module/path'))
        break
      case 'require':
        mod.requires.push(moduleVersion(directive))
        break
      case 'exclude':
        mod.excludes.push(moduleVersion(directive))
        break
      case 'tool':
        mod.tools.push(onlyWord(directive, 'package/path'))
        break
      case 'ignore':
        mod.ignores.push(onlyWord(directive, './directory'))
        break
      case 'retract':
        if (!/^(?:v\S+|\[ v\S+ , v\S+ \])$/.test(directive.words.join(' ')))
          usage(directive, 'v1.2.3 or [v1.2.3, v1.4.0]')
        break
      default:
        addSharedDirective(mod, directive)
    }
  }
  if (mod.path === '')
    throw new LoadError('module', `${file}: missing module declaration, such as "module example.com/m"`)
  return mod
}

export function parseWorkFile(file: string, text: string): WorkFile {
  const work: WorkFile = { goVersion: undefined, uses: [], replacements: [] }
  for (const directive of parseDirectives(file, text)) {
    if (directive.verb === 'use') work.uses.push(onlyWord(directive, './directory'))
    else addSharedDirective(work, directive)
  }
  return work
}

/** Reads the go.mod of a dependency, which may have been written for any release of Go: the unknown is passed over. */
export function parseRequirements(file: string, text: string): Requirements {
  const found: Requirements = { goVersion: undefined, requires: [], ignores: [] }
  for (const { verb, words } of parseDirectives(file, text)) {
    const [first = '', second = ''] = words
    if (verb === 'go') found.goVersion = isGoVersion(first) ? first : /^v?(\d+\.\d+)/.exec(first)?.[1]
    else if (verb === 'ignore') found.ignores.push(first)
    else if (verb === 'require' && pathDefect(first) === undefined) {
      const version = second.replace(/^v\d+$/, '$&.0').replace(/^v\d+\.\d+$/, '$&.0')
      if (isModuleVersion(version)) found.requires.push({ path: first, version })
    }
  }
  return found
}

function addSharedDirective(file: ModFile | WorkFile, directive: Directive): void {
  switch (directive.verb) {
    case 'go':
      if (file.goVersion !== undefined) malformed(directive, 'repeated go statement')
      file.goVersion = onlyWord(directive, '1.23.0')
      if (!isGoVersion(file.goVersion)) {
        malformed(directive, `invalid go version '${file.goVersion}': must match format 1.23.0`)
      }
      break
    case 'toolchain':
      if (!/^(?:default|go1(?:\..*)?)$/.test(onlyWord(directive, 'go1.23.0'))) usage(directive, 'go1.23.0')
      break
    case 'godebug':
      if (!onlyWord(directive, 'key=value').includes('=')) usage(directive, 'key=value')
      break
    case 'replace':
      file.replacements.push(replacement(directive))
      break
    default:
      malformed(directive, `unknown directive: ${directive.verb}`)
  }
}

function replacement(directive: Directive): Replacement {
  const arrow = directive.words.indexOf('=>')
  const target = directive.words.slice(arrow + 1)
  if (arrow < 1 || arrow > 2 || target.length < 1 || target.length > 2) {
    usage(directive, 'module/path [v1.2.3] => other/module v1.4.0, or => ../local/directory')
  }
  const path = modulePath(directive, directive.words[0])
  const version = arrow === 2 ? fullVersion(directive, directive.words[1]) : undefined
  const isDirectory = isRelative(target[0]) || /^(?:[\\/]|[A-Za-z]:)/.test(target[0])
  if (isDirectory) {
    if (target.length > 1) malformed(directive, `replacement module directory path "${target[0]}" cannot have version`)
    return { path, version, target: target[0] }
  }
  if (target.length === 1) {
    malformed(directive, 'replacement module without version must be directory path (rooted or starting with . or ..)')
  }
  return {
    path,
    version,
    target: { path: modulePath(directive, target[0]), version: fullVersion(directive, target[1]) },
  }
}

function moduleVersion(directive: Directive): ModuleVersion {
  if (directive.words.length !== 2) usage(directive, 'module/path v1.2.3')
  const path = modulePath(directive, directive.words[0])
  const version = fullVersion(directive, directive.words[1])
  const defect = majorVersionDefect(path, version)
  if (defect) malformed(directive, `${directive.verb} ${path}: version "${version}" invalid: ${defect}`)
  return { path, version }
}

function modulePath(directive: Directive, path: string): string {
  const defect = pathDefect(path)
  return defect ? malformed(directive, `malformed module path ${JSON.stringify(path)}: ${defect}`) : path
}

function fullVersion(directive: Directive, version: string): string {
  if (isModuleVersion(version)) return version
  return malformed(directive, `version "${version}" invalid: must be of the form v1.2.3; go mod tidy resolves a query`)
}

function onlyWord(directive: Directive, example: string): string {
  return directive.words.length === 1 ? directive.words[0] : usage(directive, example)
}

function usage(directive: Directive, example: string): never {
  return malformed(directive, `usage: ${directive.verb} ${example}`)
}
