import type { Host } from '@gotc/loader'
import { openProject, type Project, type Snapshot } from '@gotc/project'
import { analyzers } from '@gotc/vet'

/** The projects behind the editor's folders. */
export class Workspace {
  private readonly project: Project

  constructor(host: Host) {
    this.project = openProject({ ...host, tests: true, analyzers, analyzeComments: false })
  }

  snapshotOf(_file: string): Snapshot {
    return this.project.snapshot
  }

  snapshots(): Snapshot[] {
    return [this.project.snapshot]
  }

  setText(file: string, text: string | null): void {
    this.project.apply({ overlay: { [file]: text } })
  }
}
