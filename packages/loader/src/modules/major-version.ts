/** From v2 on, a module's path ends in its major version: `/v2`, or on gopkg.in always, as `.v2`. */

/** Why no module that others require can have this path, if its suffix is the reason. */
export function majorSuffixDefect(path: string): string | undefined {
  if (suffixOf(path) !== undefined) return undefined
  if (path.startsWith('gopkg.in/')) return 'a path on gopkg.in must end in a major version, such as .v1'
  return /\/v[\d.]+$/.test(path) ? 'a major version suffix must be /v2 or higher' : undefined
}

/** Why a module with this path cannot have this version. */
export function majorVersionDefect(path: string, version: string): string | undefined {
  const [major] = version.split('.', 1)
  const suffix = suffixOf(path)
  if (suffix === undefined) {
    const allowed = major === 'v0' || major === 'v1' || version.endsWith('+incompatible')
    return allowed ? undefined : `should be v0 or v1, not ${major}`
  }
  // Old releases of Go gave untagged commits of gopkg.in/name.v1 a v0 pseudo-version.
  const allowed = major === suffix || (suffix === 'v1' && version.startsWith('v0.0.0-'))
  return allowed ? undefined : `should be ${suffix}, not ${major}`
}

function suffixOf(path: string): string | undefined {
  return (path.startsWith('gopkg.in/') ? /\.(v\d+)(?:-unstable)?$/ : /\/(v[2-9]|v[1-9]\d+)$/).exec(path)?.[1]
}
