import type { Import } from '@gotc/loader'
import {
  Checksums,
  type ModuleCache,
  type ModuleVersion,
  moduleKey,
  prefixesOf,
  type Selection,
  type Workspace,
} from '@gotc/loader/internal'
import type { Fault } from '../support/refusal'
import type { Site } from '../support/site'

/** The go.sum of a lone main module. */
export class SumFile {
  private readonly checksums: Checksums
  /** The go command opens the file only when it needs a sum. */
  private isOpened = false

  constructor(
    private readonly site: Site,
    private readonly workspace: Workspace,
    private readonly cache: ModuleCache,
  ) {
    this.checksums = new Checksums(site.reader, workspace)
  }

  modFileFault(source: ModuleVersion): Fault | undefined {
    this.isOpened = true
    if (this.checksums.of(source)['go.mod'].length > 0) return undefined
    return [
      'MissingChecksum',
      `${moduleKey(source)}: missing go.sum entry for go.mod file; to add it: go mod download ${source.path}`,
    ]
  }

  /** What lies behind an import that is refused is never loaded, and so not blamed. */
  judgeImports(selection: Selection): void {
    const { site } = this
    const faults = new Map<string, Fault | undefined>()
    const loaded = new Set(site.graph.packages.filter(({ root }) => root))
    for (const node of loaded) {
      for (const edge of node.imports) {
        if (!faults.has(edge.path)) faults.set(edge.path, this.importFault(edge, selection))
        const fault = faults.get(edge.path)
        const target = edge.kind === 'source' ? site.node(edge.id) : undefined
        if (fault) site.refuse(site.importIn(node, edge.path), ...fault)
        else if (target && !target.standard) loaded.add(target)
      }
    }
  }

  judgeForm(): void {
    const file = this.workspace.file.replace(/\.mod$/, '.sum')
    const lines = this.isOpened ? (this.site.reader.text(file)?.split('\n') ?? []) : []
    for (const [index, line] of lines.entries()) {
      const count = line.match(/\S+/g)?.length
      if (count !== undefined && count !== 3)
        this.site.refuse(
          this.site.lineOf(file, index + 1),
          'MalformedChecksum',
          `malformed go.sum: wrong number of fields ${count}`,
        )
    }
  }

  /** Each module whose path starts the import's must be looked into, to be sure that only one has the package. */
  private importFault(edge: Import, selection: Selection): Fault | undefined {
    const target = edge.kind === 'source' ? this.site.node(edge.id) : undefined
    if (edge.kind === 'embedded' || target?.standard) return undefined
    for (const path of prefixesOf(edge.path)) {
      const version = selection.get(path)
      const source = version && this.workspace.replacements.sourceOf({ path, version })
      if (typeof source !== 'object') continue
      const provides = target === undefined || target.module?.path === path
      const fault =
        this.filesFault(source, edge.path, provides) ?? (provides && target ? this.modFileFault(source) : undefined)
      if (fault) return fault
    }
    return undefined
  }

  private filesFault(source: ModuleVersion, imported: string, provides: boolean): Fault | undefined {
    this.isOpened = true
    const { files } = this.checksums.of(source)
    if (files.length === 0) {
      const purpose = provides
        ? `for module providing package ${imported}`
        : `needed to verify package ${imported} is provided by exactly one module`
      return ['MissingChecksum', `missing go.sum entry ${purpose}; to add it: go mod download ${source.path}`]
    }
    const downloaded = this.cache.recordedSumOf(source)
    if (!downloaded?.startsWith('h1:') || files.includes(downloaded)) return undefined
    return [
      'ChecksumMismatch',
      `verifying ${moduleKey(source)}: checksum mismatch: downloaded ${downloaded}, but go.sum has ${files[0]}`,
    ]
  }
}
