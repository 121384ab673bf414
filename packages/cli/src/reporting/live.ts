import { type CheckedOnce, type Footprint, openProject, type Project, type Snapshot } from '@gotc/project'
import type { ConfiguredHost } from '../loading/config'
import { equip, working } from './engine'
import type { Request } from './request'

/** The projects of a request that is run more than once: one for each host. */
export class LiveProjects {
  private projects = new Map<string, Project>()

  constructor(private readonly request: Request) {}

  get snapshots(): Snapshot[] {
    return [...this.projects.values()].map(({ snapshot }) => snapshot)
  }

  get footprint(): Footprint {
    const footprints = this.snapshots.map(({ footprint }) => footprint)
    return {
      folders: footprints.flatMap(({ folders }) => folders),
      assetFolders: footprints.flatMap(({ assetFolders = [] }) => assetFolders),
      paths: [this.request.host.dir, ...footprints.flatMap(({ paths }) => paths)],
    }
  }

  /** Keeps the projects of the hosts that it had before. */
  async run(hosts: readonly ConfiguredHost[]): Promise<CheckedOnce[]> {
    const earlier = this.projects
    this.projects = new Map()
    const runs: CheckedOnce[] = []
    for (const host of hosts) {
      const key = JSON.stringify([host.dir, host.env, host.config])
      const project = earlier.get(key) ?? openProject(await equip(this.request, host))
      this.projects.set(key, project)
      const { snapshot } = project
      const report = await working(this.request, (options) =>
        this.request.analyzers ? snapshot.findings(options) : snapshot.diagnostics(options),
      )
      runs.push({ graph: snapshot.graph, report })
    }
    return runs
  }

  /** Gives whether anything that matters has changed. */
  reread(): boolean {
    const changes = [...this.projects.values()].map((project) => project.snapshot !== project.apply({ reread: 'all' }))
    return changes.includes(true)
  }
}
