import { check, type Info } from '@gotc/checker'
import { type File, parseFile } from '@gotc/syntax'
import { type Context, type Importer, type Package, sizesFor, unsafePackage } from '@gotc/types'
import { type Failure, failureOf } from '../failure'
import { toText } from '../files/content'
import { FileReader } from '../files/file-reader'
import type { FileSystem } from '../files/file-system'
import type { Build, PackageNode } from '../graph/package-graph'
import { constraintDiagnostic, firstSyntaxError, forbiddenImports, type PackageDiagnostic } from './diagnostics'

/** Choices for checking the packages of a graph. */
export interface CheckGraphOptions {
  /** Where the files are. The graph's overlay is applied to it. */
  readonly fileSystem: FileSystem
  /** Whether to record facts about the matched packages. */
  readonly facts?: boolean
  /** Whether to keep the comments of the matched packages. */
  readonly comments?: boolean
  /** Whether to return the syntax trees. The default is true. With neither them nor facts, a check is faster and smaller. */
  readonly syntax?: boolean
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
}

/** What parsing and checking one package found. */
export interface CheckedPackage {
  /** Its entry in the graph. */
  readonly node: PackageNode
  /** Its API, however broken its code. Only a failure leaves it `undefined`. */
  readonly package: Package | undefined
  /** Its syntax. A dependency's functions have empty bodies, and its variables' tables no elements. */
  readonly files: readonly File[]
  /** The facts, if they were asked for and the package is a root. */
  readonly info: Info | undefined
  /** With syntax errors, these are the first of each file and no type errors. */
  readonly diagnostics: readonly PackageDiagnostic[]
  /** A file that could not be read, or an internal error. */
  readonly failures: readonly Failure[]
}

/** Parses and checks one package of a graph, whose dependencies have been checked. It does not throw. */
export function checkPackage(node: PackageNode, build: Build, options: CheckPackageOptions): CheckedPackage {
  if (options.syntax ?? true) return parseAndCheck(node, build, options, false)
  const mayDefer = node.root && !options.facts
  const withoutComments = { ...options, comments: false }
  const checked = parseAndCheck(node, build, withoutComments, mayDefer)
  // A deferred body tells only that it has a syntax error. Which, and what that hides, takes a parse from the top.
  const isExact = !mayDefer || checked.diagnostics.length === 0 || !hasSyntaxErrors(checked.files, options)
  return { ...(isExact ? checked : parseAndCheck(node, build, withoutComments, false)), files: [] }
}

/** The checker may have left bodies unread, as in a file of another package. */
function hasSyntaxErrors(files: readonly File[], { experiments }: CheckPackageOptions): boolean {
  return files.some(
    ({ fileName, text, errors }) =>
      errors.length > 0 || parseFile(fileName, text, { comments: false, experiments }).errors.length > 0,
  )
}

function parseAndCheck(
  node: PackageNode,
  build: Build,
  options: CheckPackageOptions,
  deferFunctionBodies: boolean,
): CheckedPackage {
  const files: File[] = []
  const outcome = { node, package: undefined, files, info: undefined, diagnostics: [], failures: [] }
  if (node.standard && node.id === 'unsafe') return { ...outcome, package: unsafePackage }

  const reader = new FileReader(options.fileSystem)
  const read = (path: string): Uint8Array => build.overlay.get(path) ?? reader.bytes(path)
  const facts = node.root && Boolean(options.facts)
  let place = node.dir
  try {
    for (const path of node.files) {
      place = path
      files.push(
        parseFile(path, read(path), {
          skipFunctionBodies: !node.root,
          deferFunctionBodies,
          skipVariableElements: !node.root,
          comments: node.root && Boolean(options.comments),
          experiments: options.experiments,
        }),
      )
    }
    place = node.dir
    const result = check(node.path, files, {
      importer: importerFor(node, options),
      goVersion: node.goVersion,
      sizes: sizesFor(build.goarch),
      context: options.context,
      experiments: options.experiments,
      fakeImportC: true,
      ignoreFunctionBodies: !node.root,
      facts,
    })
    const syntaxErrors = files.flatMap(firstSyntaxError)
    const diagnostics = [
      ...node.problems.map((problem) => constraintDiagnostic(problem, toText(read(problem.file)))),
      ...(syntaxErrors.length > 0 ? syntaxErrors : [...forbiddenImports(node, files), ...result.diagnostics]),
    ]
    return { ...outcome, package: result.package, info: facts ? result.info : undefined, diagnostics }
  } catch (error) {
    if (error instanceof Error && 'whileChecking' in error) place = String(error.whileChecking)
    const failure = failureOf(error, `checking package ${node.id} at ${place}`)
    return { ...outcome, diagnostics: files.flatMap(firstSyntaxError), failures: [failure] }
  }
}

function importerFor(node: PackageNode, { dependencies, stdlib }: CheckPackageOptions): Importer {
  const edges = new Map(node.imports.map((edge) => [edge.path, edge]))
  return {
    import(path) {
      if (path === 'unsafe') return unsafePackage
      const edge = edges.get(path)
      switch (edge?.kind) {
        case 'source':
          return dependencies.import(edge.id)
        case 'embedded':
          return stdlib?.import(path) ?? { reason: 'no importer was given for the embedded standard library' }
        case 'broken':
          return { reason: edge.reason }
        case undefined:
          return { reason: 'the file has changed since its imports were read' }
      }
    },
  }
}
