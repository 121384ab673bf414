import { type CheckOptions, check, type Info } from '@gotc/checker'
import { decodeSource, type File, parseFile } from '@gotc/syntax'
import { type Context, type Importer, type Package, unsafePackage } from '@gotc/types'
import { isText } from '../constraints/file-kinds'
import { type Failure, failureOf } from '../failure'
import { FileReader } from '../files/file-reader'
import type { FileSystem } from '../files/file-system'
import type { Build, PackageNode } from '../graph/package-graph'
import { checkerOptions } from './checker-options'
import { firstSyntaxError, type PackageDiagnostic, packageDiagnostics } from './diagnostics'
import { nameCacheFor, parseKeepingDeclarations } from './parse'

/** How much of a package is checked. Its API needs only the declarations; facts and most errors need the bodies. */
export type Depth = 'declarations' | 'bodies'

/** Choices for checking the packages of a graph. */
export interface CheckGraphOptions extends Pick<CheckOptions, 'onType'> {
  /** Where the files are. The graph's overlay is applied to it. */
  readonly fileSystem: FileSystem
  /** How far to check every package. By default the matched ones get `bodies`, and the others `declarations`. */
  readonly depth?: Depth
  /** Whether to record facts about the packages whose bodies are checked. */
  readonly facts?: boolean
  /** Whether to keep comments. `matched` keeps them where bodies are checked, and so not in dependencies. */
  readonly comments?: boolean | 'matched'
  /**
   * Whether to return the syntax trees. The default is true. With neither them nor facts, a check is faster and smaller.
   * `lazy` is as fast: its trees have no comments, and parse a function's body anew whenever that is read.
   */
  readonly syntax?: boolean | 'lazy'
  /** Whether to read the `otherFiles` and `ignoredFiles` that the graph lists. */
  readonly otherFiles?: boolean
  /** The names of language experiments to turn on. */
  readonly experiments?: readonly string[]
  /** Where instances of generics are kept, to share them among packages. */
  readonly context?: Context
  /** Serves the embedded imports: a `stdlibImporter` for the graph's platform, the same for packages that meet. */
  readonly stdlib?: Importer
}

/** Choices for {@link checkPackage}. */
export interface CheckPackageOptions extends CheckGraphOptions {
  /** Gives the packages of the graph that this one imports, by id. */
  readonly dependencies: Importer
  /** Trees to use in place of reading and parsing their files, such as the unchanged ones of an earlier check. */
  readonly parsed?: readonly File[]
}

/** A file that was read but not parsed. */
export interface FileText {
  readonly fileName: string
  readonly text: string
}

/** What parsing and checking one package found. */
export interface CheckedPackage {
  /** Its entry in the graph. */
  readonly node: PackageNode
  /** Its API, however broken its code. Only a failure leaves it `undefined`. */
  readonly package: Package | undefined
  /** Its syntax. At the depth of declarations, functions have empty bodies and variables' tables no elements. */
  readonly files: readonly File[]
  /** The texts of the node's `otherFiles`, if they were asked for. Object files have none, and are left out. */
  readonly otherFiles?: readonly FileText[]
  /** The same for its `ignoredFiles`. */
  readonly ignoredFiles?: readonly FileText[]
  /** The facts, if they were asked for and its bodies were checked. */
  readonly info: Info | undefined
  /** With syntax errors, these are the first of each file and no type errors. */
  readonly diagnostics: readonly PackageDiagnostic[]
  /** A file that could not be read, or an internal error. */
  readonly failures: readonly Failure[]
}

/** Parses and checks one package of a graph, whose dependencies have been checked. It does not throw. */
export function checkPackage(node: PackageNode, build: Build, options: CheckPackageOptions): CheckedPackage {
  const withBodies = options.depth === undefined ? node.root : options.depth === 'bodies'
  if ((options.syntax ?? true) === true) return parseAndCheck(node, build, options, withBodies ? 'parsed' : 'skipped')
  const withoutComments = { ...options, comments: false }
  const bodies = withBodies ? (options.facts ? 'parsed' : 'deferred') : 'skipped'
  const checked = parseAndCheck(node, build, withoutComments, bodies)
  // A deferred body tells only that it has a syntax error. Which, and what that hides, takes a parse from the top.
  const isExact = bodies !== 'deferred' || checked.diagnostics.length === 0 || !hasSyntaxErrors(checked.files, options)
  const exact = isExact ? checked : parseAndCheck(node, build, withoutComments, 'parsed')
  return options.syntax === 'lazy' ? exact : { ...exact, files: [] }
}

/** The checker may have left bodies unread, as in a file of another package. */
function hasSyntaxErrors(files: readonly File[], { experiments }: CheckPackageOptions): boolean {
  return files.some(
    ({ fileName, text, errors }) =>
      errors.length > 0 || parseFile(fileName, text, { comments: false, experiments }).errors.length > 0,
  )
}

function textsOf(paths: readonly string[] | undefined, read: (path: string) => Uint8Array): FileText[] {
  return (paths ?? []).filter(isText).map((fileName) => ({ fileName, text: decodeSource(read(fileName)) }))
}

function parseAndCheck(
  node: PackageNode,
  build: Build,
  options: CheckPackageOptions,
  bodies: 'parsed' | 'deferred' | 'skipped',
): CheckedPackage {
  const files: File[] = []
  const outcome = { node, package: undefined, files, info: undefined, diagnostics: [], failures: [] }
  if (node.standard && node.id === 'unsafe') return { ...outcome, package: unsafePackage }

  const reader = new FileReader(options.fileSystem)
  const read = (path: string): Uint8Array => build.overlay.get(path) ?? reader.bytes(path)
  const parsed = new Map(options.parsed?.map((file) => [file.fileName, file]))
  const skipped = bodies === 'skipped'
  const parseOptions = {
    skipFunctionBodies: skipped,
    deferFunctionBodies: bodies === 'deferred',
    skipVariableElements: skipped,
    comments: options.comments === 'matched' ? !skipped : Boolean(options.comments),
    nameCache: nameCacheFor(node.files),
    experiments: options.experiments,
  }
  const facts = !skipped && Boolean(options.facts)
  let place = node.dir
  try {
    for (const path of node.files) {
      place = path
      files.push(parsed.get(path) ?? parseKeepingDeclarations(path, read(path), parseOptions))
    }
    place = node.dir
    const result = check(node.path, files, {
      ...checkerOptions(node, build, options),
      ignoreFunctionBodies: skipped,
      onType: options.onType,
      facts,
    })
    const diagnostics = packageDiagnostics(node, files, result.diagnostics, read)
    const others = options.otherFiles && {
      otherFiles: textsOf(node.otherFiles, read),
      ignoredFiles: textsOf(node.ignoredFiles, read),
    }
    return { ...outcome, ...others, package: result.package, info: facts ? result.info : undefined, diagnostics }
  } catch (error) {
    if (error instanceof Error && 'whileChecking' in error) place = String(error.whileChecking)
    const failure = failureOf(error, `checking package ${node.id} at ${place}`)
    return { ...outcome, diagnostics: files.flatMap(firstSyntaxError), failures: [failure] }
  }
}
