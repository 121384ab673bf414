import { checkPackage, type FileSystem, type PackageNode } from '@gotc/loader'
import { diskFileSystem } from '@gotc/loader/node'
import { type Digest, digestOf, digestOfParts } from '../cache/digest'
import { Store } from '../cache/store'
import { messageOf } from '../exit'
import type { Verdict } from '../report/result'
import { buildId } from '../version'
import { ApiTable, localApiOf } from './api-table'
import { loadPass, type Pass } from './pass'
import type { Api, LocalApi, Outcome, Setup, Task } from './protocol'

/** What a pass made of a package. */
interface Product extends Verdict {
  readonly api: LocalApi | undefined
}

/** A package's entry in the cache. */
interface Entry extends Product {
  /**
   * The exact fingerprint of the imports, if there are findings. A finding may point into another package, so unlike
   * a clean result it does not outlast a declaration's move to another line.
   */
  readonly exactImports: Digest | undefined
}

export async function createRunner(setup: Setup): Promise<Runner> {
  return new Runner(setup, await loadPass(setup.job))
}

/** Runs tasks in one thread. An outcome depends only on the task's files and on the APIs, never on earlier tasks. */
export class Runner {
  private readonly disk = diskFileSystem()
  private readonly apis: ApiTable
  private readonly store: Store | undefined
  /** Set if this runner does the whole run and nothing is stored, so that no API needs to be encoded. */
  worksAlone = false

  constructor(
    private readonly setup: Setup,
    readonly pass: Pass,
  ) {
    this.apis = new ApiTable(setup.graph)
    this.store = setup.cache && new Store(setup.cache)
  }

  learn(api: Api): void {
    this.apis.add(api)
  }

  /** It does not throw. */
  run({ index, imported, preview }: Task): Outcome {
    const node = this.setup.graph.packages[index]
    try {
      const contents = this.setup.digestSources && !preview ? this.read(node) : undefined
      if (contents) return this.recallOrCompute(node, imported, contents)
      const product = this.compute(preview ? { ...node, root: false } : node, imported, this.disk)
      return this.outcomeOf(node, product, [], false)
    } catch (error) {
      return failedOutcome(node, messageOf(error), error instanceof Error ? error.stack : undefined)
    }
  }

  private recallOrCompute(node: PackageNode, imported: boolean, contents: Map<string, Uint8Array>): Outcome {
    const { job, graph } = this.setup
    const sources = [...contents].map(([path, bytes]) => [path, digestOf(bytes)] as const)
    const imports = this.apis.fingerprintsOfImports(node)
    const platform = [graph.build.goos, graph.build.goarch]
    const key = digestOfParts('package', buildId, job, platform, node, imported, sources, imports.declarations)
    const entry = this.store?.read<Entry>(key)
    if (entry && (entry.exactImports ?? imports.exact) === imports.exact)
      return this.outcomeOf(node, entry, sources, true)

    // The very bytes that are in the key get checked, even if a file is being saved meanwhile.
    const product = this.compute(node, imported, { ...this.disk, readFile: (path) => contents.get(path) })
    if (product.failures.length === 0) {
      const exactImports = product.findings.length > 0 ? imports.exact : undefined
      this.store?.write(key, { ...product, exactImports } satisfies Entry)
    }
    return this.outcomeOf(node, product, sources, false)
  }

  /** Gives `undefined` if a file cannot be read. The loader will say why. */
  private read({ files, problems }: PackageNode): Map<string, Uint8Array> | undefined {
    const contents = new Map<string, Uint8Array>()
    for (const path of [...files, ...problems.map(({ file }) => file)]) {
      try {
        const bytes = this.setup.graph.build.overlay.get(path) ?? this.disk.readFile(path)
        if (!bytes) return undefined
        contents.set(path, bytes)
      } catch {
        return undefined
      }
    }
    return contents
  }

  private compute(node: PackageNode, imported: boolean, fileSystem: FileSystem): Product {
    const { apis, setup } = this
    const { dependencies, stdlib } = apis
    const surroundings = { fileSystem, experiments: setup.job.experiments, dependencies, stdlib }
    const output = this.pass.run({
      node,
      goarch: setup.graph.build.goarch,
      check: (subject, options) => checkPackage(subject, setup.graph.build, { ...options, ...surroundings }),
      factsOf: (id) => apis.factsOf(id),
    })
    if (imported && output.package && this.worksAlone) apis.keep(node.id, output.package, output.facts)
    const api = imported && output.package && !this.worksAlone ? localApiOf(output.package, output.facts) : undefined
    return { findings: output.findings, failures: output.failures, api }
  }

  private outcomeOf(node: PackageNode, product: Product, sources: Outcome['sources'], cached: boolean): Outcome {
    const { findings, failures, api } = product
    return { findings, failures, api: api && this.apis.link(node, api), sources, cached }
  }
}

/** The outcome for a package that gotc failed on. */
export function failedOutcome(node: PackageNode, cause: string, stack?: string): Outcome {
  const message = `internal error while checking package ${node.id} at ${node.dir}: ${cause}; please report it`
  return { findings: [], failures: [{ kind: 'internal', message, stack }], api: undefined, sources: [], cached: false }
}
