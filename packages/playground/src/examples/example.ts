import { GO_VERSIONS, type Workspace } from '../workspace/workspace'

/** A program in the menu. */
export interface Example {
  readonly title: string
  readonly workspace: Workspace
  /** Text of the first file. The cursor starts there, so that the panel has something to show. */
  readonly startAt: string
  readonly panel: 'inference' | 'type-set' | 'syntax'
}

/** A workspace of the given files, by name, with the newest Go and with vet on. */
export function workspaceOf(files: Readonly<Record<string, string>>, settings: Partial<Workspace> = {}): Workspace {
  return {
    files: Object.entries(files).map(([name, text]) => ({ name, text })),
    goVersion: GO_VERSIONS[0],
    experiments: [],
    vet: true,
    ...settings,
  }
}
