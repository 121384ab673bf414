import type { FileReader } from '../files/file-reader'
import type { MissingModule } from './missing'
import type { ModuleVersion } from './mod-file'
import type { Workspace } from './workspace'

/** `path version[/go.mod] h1:base64`. Sums of other kinds are for later releases of Go. */
const SUM_LINE = /^[ \t]*(\S+)[ \t]+(\S+)[ \t]+(h1:[A-Za-z\d+/]{43}=)[ \t\r]*$/gm

/** The sums of a workspace: those of each main module's go.sum, and of go.work.sum. They are read on first use. */
export class Checksums {
  private readonly reader: FileReader
  private readonly workspace: Workspace
  private table: Map<string, Set<string>> | undefined

  constructor(reader: FileReader, workspace: Workspace) {
    this.reader = reader
    this.workspace = workspace
  }

  of({ path, version }: ModuleVersion): MissingModule['checksums'] {
    this.table ??= this.read()
    return {
      'go.mod': [...(this.table.get(`${path} ${version}/go.mod`) ?? [])],
      files: [...(this.table.get(`${path} ${version}`) ?? [])],
    }
  }

  private read(): Map<string, Set<string>> {
    const { mainModules, hasWorkFile, file: workFile } = this.workspace
    const files = mainModules.map(({ file }) => file.replace(/\.mod$/, '.sum'))
    const table = new Map<string, Set<string>>()
    for (const file of hasWorkFile ? [...files, `${workFile}.sum`] : files) {
      for (const [, path, version, sum] of this.reader.text(file)?.matchAll(SUM_LINE) ?? []) {
        const key = `${path} ${version}`
        table.set(key, (table.get(key) ?? new Set<string>()).add(sum))
      }
    }
    return table
  }
}
