/** The meaning of the directives of go.mod and go.work. */

import { isGoVersion } from '@gotc/syntax/internal'
import { LoadError } from '../failure'
import { type Directive, malformed, parseDirectives } from './directives'
import { isRelative, pathDefect } from './import-path'
import { majorSuffixDefect, majorVersionDefect } from './major-version'
import { isModuleVersion } from './versions'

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

/** What go.mod and go.work can both say. */
interface SharedDirectives {
  goVersion: string | undefined
  toolchain: string | undefined
  readonly replacements: Replacement[]
}

export interface ModFile extends Requirements, SharedDirectives {
  path: string
  readonly excludes: ModuleVersion[]
  readonly tools: string[]
}

export interface WorkFile extends SharedDirectives {
  readonly uses: string[]
}

export function moduleKey({ path, version }: ModuleVersion): string {
  return `${path}@${version}`
}

export function parseModFile(file: string, text: string): ModFile {
  const mod: ModFile = {
    path: '',
    goVersion: undefined,
    toolchain: undefined,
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
        mod.path = wellFormed(directive, 'module', onlyWord(directive, 'module/path'))
        break
      case 'require':
        mod.requires.push(moduleVersion(directive))
        break
      case 'exclude':
        mod.excludes.push(moduleVersion(directive))
        break
      case 'tool':
        mod.tools.push(wellFormed(directive, 'tool', onlyWord(directive, 'package/path')))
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
  const work: WorkFile = { goVersion: undefined, toolchain: undefined, uses: [], replacements: [] }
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

function addSharedDirective(file: SharedDirectives, directive: Directive): void {
  switch (directive.verb) {
    case 'go':
      if (file.goVersion !== undefined) malformed(directive, 'repeated go statement')
      file.goVersion = onlyWord(directive, '1.23.0')
      if (!isGoVersion(file.goVersion)) {
        malformed(directive, `invalid go version '${file.goVersion}': must match format 1.23.0`)
      }
      break
    case 'toolchain':
      if (file.toolchain !== undefined) malformed(directive, 'repeated toolchain statement')
      file.toolchain = onlyWord(directive, 'go1.23.0')
      if (!/^(?:default|go1(?:\..*)?)$/.test(file.toolchain)) usage(directive, 'go1.23.0')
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
  const path = requiredPath(directive, directive.words[0])
  const version = arrow === 2 ? versionOf(directive, path, directive.words[1]) : undefined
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
    target: { path: wellFormed(directive, 'module', target[0]), version: fullVersion(directive, target[1]) },
  }
}

function moduleVersion(directive: Directive): ModuleVersion {
  if (directive.words.length !== 2) usage(directive, 'module/path v1.2.3')
  const path = requiredPath(directive, directive.words[0])
  return { path, version: versionOf(directive, path, directive.words[1]) }
}

function wellFormed(directive: Directive, kind: 'module' | 'tool', path: string): string {
  const defect = pathDefect(path)
  return defect ? malformed(directive, `malformed ${kind} path ${JSON.stringify(path)}: ${defect}`) : path
}

/** The path of a module that may be required, unlike a main module's, must have a proper major version suffix. */
function requiredPath(directive: Directive, path: string): string {
  const defect = majorSuffixDefect(wellFormed(directive, 'module', path))
  return defect ? malformed(directive, `malformed module path "${path}": ${defect}`) : path
}

function versionOf(directive: Directive, path: string, version: string): string {
  const defect = majorVersionDefect(path, fullVersion(directive, version))
  return defect ? malformed(directive, `${directive.verb} ${path}: version "${version}" invalid: ${defect}`) : version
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
