import { releaseOf } from '../modules/versions'
import type { Workspace } from '../modules/workspace'
import type { Environment } from '../options'

/** The release of Go whose language gotc implements. */
export const GO_RELEASE = 27

/**
 * Whether the `go` of the installed release would hand over to a newer one, or refuse to work. Its library may then
 * lack what the code uses, and the embedded one is the better guess.
 *
 * @param installed 0 for a development build, which is taken to be the newest.
 */
export function isSuperseded(installed: number, workspace: Workspace | undefined, env: Environment): boolean {
  const setting = env.GOTOOLCHAIN ?? ''
  const switches = /(?:^|\+)(?:auto|path)$/.test(setting)
  const wanted = [setting, workspace?.goVersion, switches ? workspace?.toolchain : undefined].map(releaseOf)
  return installed > 0 && installed < Math.min(Math.max(...wanted), GO_RELEASE)
}
