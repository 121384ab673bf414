import { type Config, type ConfigSearch, findConfig, type ParsedConfig } from '@gotc/config'
import { Paths } from '@gotc/loader/internal'
import type { Problem } from '@gotc/service'
import { analyzers } from '@gotc/vet'
import type { ServerOptions } from '../options'

interface Reading extends ConfigSearch {
  readonly parsed: ParsedConfig | undefined
}

const DEFAULTS: Config = {
  tags: undefined,
  exclude: undefined,
  analysis: { otherAnalyzers: analyzers.map(({ name }) => name) },
  disabled: [],
  build: false,
}

/** The gotc.json of each project, as the editor has it or else the disk. */
export class Configs {
  /** By the project's folder. */
  private readonly readings = new Map<string, Reading>()

  constructor(
    private readonly host: ServerOptions,
    private readonly overlay: ReadonlyMap<string, string>,
  ) {}

  /** Where a change may matter. */
  get paths(): string[] {
    return [...this.readings.values()].flatMap(({ searched }) => searched)
  }

  get problems(): Problem[] {
    const byFile = new Map([...this.readings.values()].map(({ path = '', parsed }) => [path, parsed?.problems ?? []]))
    const common = { severity: 'error', code: 'InvalidConfig', notes: [], unnecessary: false } as const
    return [...byFile].flatMap(([file, all]) =>
      all.map(({ pos, end, message }) => ({ file, pos, end, message, ...common })),
    )
  }

  /** It is the same object for as long as nothing changes. */
  of(dir: string): Config {
    const reading = this.readings.get(dir) ?? this.read(dir)
    this.readings.set(dir, reading)
    return reading.parsed?.config ?? DEFAULTS
  }

  /** Gives whether anything differs. */
  reread(): boolean {
    const changed = [...this.readings]
      .map(([dir]) => [dir, this.read(dir)] as const)
      .filter(([dir, reading]) => JSON.stringify(reading) !== JSON.stringify(this.readings.get(dir)))
    for (const [dir, reading] of changed) this.readings.set(dir, reading)
    return changed.length > 0
  }

  keepOnly(dirs: readonly string[]): void {
    for (const dir of this.readings.keys()) if (!dirs.includes(dir)) this.readings.delete(dir)
  }

  private read(dir: string): Reading {
    const { fileSystem, parseConfig } = this.host
    const { path, searched } = parseConfig ? findConfig({ fileSystem, dir }) : { path: undefined, searched: [] }
    if (path === undefined) return { path, searched, parsed: undefined }
    try {
      const content = this.overlay.get(path) ?? fileSystem.readFile(path) ?? ''
      return {
        path,
        searched,
        parsed: parseConfig?.(content, { dir: new Paths(fileSystem.pathStyle).parent(path), analyzers }),
      }
    } catch (error) {
      const problem = { message: `cannot read it: ${error}`, line: 1, column: 1, pos: 0, end: 0 }
      return { path, searched, parsed: { config: DEFAULTS, problems: [problem] } }
    }
  }
}
