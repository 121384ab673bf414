import type { Host } from '@gotc/loader'
import type { LoadFlags } from '../flags/options'
import { searchConfig } from '../loading/config'

/** Tells whether a gotc.json has changed, come or gone. */
export class ConfigWatch {
  private readonly contents = new Map<string, string | undefined>()

  constructor(
    private readonly host: Host,
    private readonly flags: LoadFlags,
  ) {
    this.add(host)
  }

  get paths(): string[] {
    return [...this.contents.keys()]
  }

  get hasChanged(): boolean {
    return [...this.contents].some(([path, content]) => this.read(path) !== content)
  }

  add(host: Host): void {
    for (const path of searchConfig(host, this.flags).searched) {
      if (!this.contents.has(path)) this.contents.set(path, this.read(path))
    }
  }

  private read(path: string): string | undefined {
    try {
      return this.host.fileSystem.readFile(path)?.join()
    } catch {
      return undefined
    }
  }
}
