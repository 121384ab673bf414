import { encodeLink } from '../workspace/link'
import type { Workspace } from '../workspace/workspace'

/** Keeps the workspace in the URL. Encoding takes a moment, so writes are queued to land in order. */
export class AddressBar {
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly onFailure: (reason: string) => void) {}

  /** Resolves to whether the URL now holds the workspace. */
  replace(workspace: Workspace): Promise<boolean> {
    return this.write(workspace, 'replaceState')
  }

  /** Starts a new entry in the history, so that Back returns to the code that was there. */
  push(workspace: Workspace): Promise<boolean> {
    return this.write(workspace, 'pushState')
  }

  private write(workspace: Workspace, method: 'replaceState' | 'pushState'): Promise<boolean> {
    const written = this.queue.then(async () => {
      try {
        history[method](null, '', await encodeLink(workspace))
        return true
      } catch (error) {
        this.onFailure(error instanceof Error ? error.message : String(error))
        return false
      }
    })
    this.queue = written
    return written
  }
}
