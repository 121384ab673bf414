import { checkPackage, type Failure, type FileSystem, type PackageGraph, type PackageNode } from '@gotc/loader'
import { messageOf } from '@gotc/loader/internal'
import type { Store } from '../equipment'
import { filesOf } from '../files/package-files'
import type { ApiTable } from './api-table'
import { apiOf, type Imports } from './dependency'
import type { LazyDependencies } from './lazy-dependencies'
import type { Pass } from './passes'
import type { Outcome, Product, SourceDigest, Task } from './protocol'

/** A package's entry in the store. */
interface Entry extends Product {
  readonly exactImports: string
}

export interface Workplace {
  readonly graph: PackageGraph
  readonly pass: Pass
  readonly table: ApiTable
  readonly fileSystem: FileSystem
  readonly store: Store | undefined
  readonly lazy?: LazyDependencies
}

/** Runs tasks in one thread. An outcome depends only on the task's files and on the APIs, never on earlier tasks. */
export class Executor {
  /** Set if it does the whole run and nothing is kept, so that no API needs to be encoded. */
  worksAlone = false

  constructor(readonly workplace: Workplace) {}

  /** It does not throw. */
  run(node: PackageNode, task: Task): Outcome {
    const outcome = this.attempt(node, task)
    return this.workplace.lazy?.isFaulty ? { ...outcome, misled: true } : outcome
  }

  private attempt(node: PackageNode, task: Task): Outcome {
    const { store } = this.workplace
    try {
      const contents = task.contents ?? (store && !task.preview ? this.read(node) : undefined)
      if (store && contents) return this.recallOrCompute(node, { ...task, contents }, store)
      return { ...this.compute(node, task), sources: [], recalled: false }
    } catch (error) {
      return failedOutcome(node, messageOf(error), error instanceof Error ? error.stack : undefined)
    }
  }

  /** Gives `undefined` if a file cannot be read. The loader will say why. */
  read(node: PackageNode): Map<string, Uint8Array> | undefined {
    const { graph, fileSystem } = this.workplace
    const contents = new Map<string, Uint8Array>()
    for (const path of filesOf(node)) {
      try {
        const bytes = graph.build.overlay.get(path) ?? fileSystem.readFile(path)
        if (!bytes) return undefined
        contents.set(path, bytes)
      } catch {
        return undefined
      }
    }
    return contents
  }

  /** The very bytes that are in the key get checked, even if a file is being saved meanwhile. */
  private recallOrCompute(node: PackageNode, task: Required<Task>, store: Store): Outcome {
    const { graph, pass, table, lazy } = this.workplace
    const sources = [...task.contents].map(([path, bytes]): SourceDigest => [path, bytes.length, table.digest(bytes)])
    const imports = table.importsOf(node)
    const platform = [graph.build.goos, graph.build.goarch]
    const parts = ['package', pass.job, platform, node, task.imported, sources, imports.fingerprints.declarations]
    const key = table.digest(JSON.stringify(parts))
    const entry = store.get(key) as Entry | undefined
    if (entry && outlastsMoves(entry, entry.exactImports, imports)) return { ...entry, sources, recalled: true }

    const product = this.compute(node, task)
    if (product.failures.length === 0 && !lazy?.isFaulty)
      store.set(key, { ...product, exactImports: imports.fingerprints.exact } satisfies Entry)
    return { ...product, sources, recalled: false }
  }

  private compute(node: PackageNode, { imported, preview, contents }: Task): Product {
    const { graph, pass, table, fileSystem, lazy } = this.workplace
    const imports = table.importsOf(node)
    const surroundings = {
      fileSystem: contents ? withContents(fileSystem, contents) : fileSystem,
      experiments: pass.job.experiments,
      dependencies: imports.byId,
      stdlib: table.stdlib,
    }
    const {
      package: pkg,
      facts,
      claims,
      findings,
      failures,
    } = pass.run({
      node,
      build: graph.build,
      check: (options) =>
        checkPackage(node, graph.build, {
          ...options,
          ...surroundings,
          depth: preview ? 'declarations' : options.depth,
        }),
      factsOf: (dependency) => imports.factsOf(dependency),
      lazy,
    })
    if (imported && pkg && this.worksAlone) table.keep(node, pkg, facts)
    return {
      findings,
      failures,
      claims,
      api: imported && pkg && !this.worksAlone ? apiOf(pkg, facts, table.digest) : undefined,
    }
  }
}

/**
 * Whether a product still holds under imports with the same declarations. A finding may point into another package, so
 * unlike a clean result it does not outlast a declaration's move to another line.
 */
export function outlastsMoves({ findings }: Product, exactImports: string, imports: Imports): boolean {
  return findings.length === 0 || exactImports === imports.fingerprints.exact
}

/** The outcome for a package that gotc failed on. */
export function failedOutcome(node: PackageNode, cause: string, stack?: string): Outcome {
  const message = `internal error while checking package ${node.id} at ${node.dir}: ${cause}; please report it`
  return outcomeOf({ kind: 'internal', message, stack })
}

export function outcomeOf(failure: Failure): Outcome {
  return { findings: [], failures: [failure], api: undefined, sources: [], recalled: false }
}

/** A spread would lose the methods of a file system that is an instance of a class. */
function withContents(fileSystem: FileSystem, contents: ReadonlyMap<string, Uint8Array>): FileSystem {
  return Object.assign(Object.create(fileSystem), { readFile: (path: string) => contents.get(path) })
}
